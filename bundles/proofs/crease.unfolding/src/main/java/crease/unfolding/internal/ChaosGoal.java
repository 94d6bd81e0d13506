package crease.unfolding.internal;

import crease.claims.Claim;
import crease.exact.Rational;
import crease.orbits.NumericOrbit;
import crease.orbits.Orbit;
import crease.proof.Problem;
import crease.proof.ProofResult;
import crease.proof.Theorem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Chaos, by the prover. An orbit follows the attractor from box to box, and a box is given up if
 * that orbit is no longer chaotic: the prover might else succeed with some other attractor.
 *
 * @param seen where the orbit last was, magnified
 */
record ChaosGoal(HalfLine side, BoxProver prover, List<Double> seen) implements BoxGoal {
  private static final int PATIENCE = 16_384;

  ChaosGoal(HalfLine side, BoxProver prover, double[] seen) {
    this(side, prover, Arrays.stream(seen).boxed().toList());
  }

  @Override
  public Outcome prove(Problem problem) {
    Rational middle = side.middle(problem);
    Rational far = side.farEnd(problem);
    NumericOrbit within = orbit(seen.stream().mapToDouble(Double::doubleValue).toArray(), middle);
    NumericOrbit atEnd = orbit(side.magnified(within.position(), middle), far);
    BoxGoal next = new ChaosGoal(side, prover, side.magnified(atEnd.position(), far));
    return loss(within, middle)
        .or(() -> loss(atEnd, far))
        .orElseGet(() -> search(problem, within.position(), next));
  }

  private NumericOrbit orbit(double[] magnified, Rational distance) {
    NumericOrbit orbit =
        new NumericOrbit(side.line().at(side.value(distance)), side.own(magnified, distance), 0);
    orbit.settle(PATIENCE);
    return orbit;
  }

  private Optional<Outcome> loss(NumericOrbit orbit, Rational distance) {
    if (!orbit.hasEnded() && orbit.fate() != Orbit.Fate.CYCLE) {
      return Optional.empty();
    }
    return Optional.of(
        new Failed(
            "at %s an orbit from the attractor %s (estimate)"
                .formatted(
                    side.value(distance).toShortString(),
                    orbit.hasEnded()
                        ? "escapes"
                        : "settles on " + Theorem.stableCycle(orbit.cycle().size()))));
  }

  private Outcome search(Problem problem, double[] start, BoxGoal next) {
    ProofResult result = prover.prove(problem, start);
    return result
        .proof()
        .<Outcome>map(
            proof ->
                new Proved(
                    proof.certificateLine().orElseThrow().strip(),
                    Optional.of(proof.exponentBound()),
                    next))
        .orElseGet(() -> new Failed(result.reason().orElseThrow()));
  }

  @Override
  public String verdict() {
    return Claim.CHAOS;
  }

  @Override
  public Optional<Integer> period() {
    return Optional.empty();
  }

  @Override
  public Rational resolution() {
    return Rational.of(1, 32);
  }

  @Override
  public Rational narrowestMagnified() {
    return Rational.of(1, 2);
  }

  @Override
  public int budget() {
    return 64;
  }
}
