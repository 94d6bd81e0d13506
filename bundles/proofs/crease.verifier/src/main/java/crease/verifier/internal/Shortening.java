package crease.verifier.internal;

import crease.analysis.Text;
import crease.base.Log;
import crease.proof.Attempt;
import crease.proof.CellRegion;
import crease.proof.ConeOutcome;
import crease.proof.ConeStrategy;
import crease.proof.Findings;
import crease.proof.MatrixGraph;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.ProofOptions;
import crease.proof.Step;
import crease.proof.TrapOutcome;
import crease.proof.TrappingStrategy;
import crease.proof.Verdict;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;

/**
 * Turns the proofs that a method has found into one with a short certificate. The strategies
 * propose it, and it goes through the {@link ExactCheck} as any other proposal does.
 */
final class Shortening {
  /** A short certificate keeps this share of the best bound. */
  static final double SHARE_KEPT = 0.9;

  /** Fewer cells must leave this share of it. The rest may go to short rays and a short rate. */
  private static final double SHARE_OF_CELLS = 0.94;

  /** A failure of condition 5 can take seconds to show, so only so many are waited for. */
  private static final int MOST_REFUSALS = 12;

  private final Problem problem;
  private final ProofOptions shortest;
  private final ProofOptions plain;
  private final TrappingStrategy method;
  private final List<ConeStrategy> cones;
  private int refusals;

  Shortening(
      Problem problem, ProofOptions options, TrappingStrategy method, List<ConeStrategy> cones) {
    this.problem = problem;
    this.shortest = options.withRefinement();
    this.plain = shortest.withShortestCertificate(false);
    this.method = method;
    this.cones = cones;
  }

  /** What a report says of a short certificate, beside the one that would have been written. */
  static Findings comparison(int cells, BigDecimal bound) {
    String line =
        "Without --short it has %s, and the bound %s."
            .formatted(Text.count(cells, "cell"), bound.toPlainString());
    return Findings.of(new Step("The certificate was shortened", true, List.of(line)));
  }

  /**
   * A shorter proof than the last and best of some, if one is found. It starts from the one with
   * the fewest cells whose bound is near enough. A strategy that throws costs only the shortening.
   */
  Optional<MethodRun.Outcome> of(List<Proof> proofs) {
    Proof best = proofs.get(proofs.size() - 1);
    double least = SHARE_OF_CELLS * best.exponentBound().doubleValue();
    try {
      return proofs.stream()
          .filter(proof -> proof.region() instanceof CellRegion)
          .filter(proof -> proof.exponentBound().doubleValue() >= least)
          .min(Comparator.comparingInt(Shortening::cells))
          .flatMap(start -> from(start, best, least));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      Log.failure(Shortening.class, "shortening failed on " + problem, e);
      return Optional.empty();
    }
  }

  private static int cells(Proof proof) {
    return proof.region() instanceof CellRegion region ? region.cells().size() : 0;
  }

  /** Growth is quick to test, and mostly enough. If it is not, each region is checked exactly. */
  private Optional<MethodRun.Outcome> from(Proof start, Proof best, double least) {
    ConeStrategy cone =
        cones.stream().filter(one -> one.name().equals(start.cone())).findFirst().orElseThrow();
    Predicate<CellRegion> grows = region -> growing(region, cone, least).isPresent();
    Predicate<CellRegion> proves =
        region ->
            refusals < MOST_REFUSALS
                && growing(region, cone, least).filter(this::passes).isPresent();
    for (Predicate<CellRegion> serves : List.of(grows, proves)) {
      Optional<TrapOutcome.Found> trap =
          method.shortened(problem.representatives(), (CellRegion) start.region(), serves);
      Optional<MethodRun.Outcome> outcome =
          trap.flatMap(
              found ->
                  checked(found, cone, shortest, best).or(() -> checked(found, cone, plain, best)));
      if (outcome.isPresent()) {
        return outcome;
      }
    }
    return Optional.empty();
  }

  private Optional<ProofCandidate> growing(CellRegion region, ConeStrategy cone, double least) {
    MatrixGraph graph = region.graph(problem.representatives());
    return cone.propose(graph, plain) instanceof ConeOutcome.Proposed proposal
            && ProofCandidate.roughExponent(graph, proposal.growth()) >= least
        ? Optional.of(new ProofCandidate(problem, region, graph, proposal.growth()))
        : Optional.empty();
  }

  private boolean passes(ProofCandidate candidate) {
    boolean passes = ExactCheck.of(candidate) instanceof ExactCheck.Passed;
    refusals += passes ? 0 : 1;
    return passes;
  }

  private Optional<MethodRun.Outcome> checked(
      TrapOutcome.Found trap, ConeStrategy cone, ProofOptions options, Proof best) {
    MatrixGraph graph = trap.region().graph(problem.representatives());
    if (!(cone.propose(graph, options) instanceof ConeOutcome.Proposed proposal)) {
      return Optional.empty();
    }
    ProofCandidate candidate = new ProofCandidate(problem, trap.region(), graph, proposal.growth());
    if (!(ExactCheck.of(candidate) instanceof ExactCheck.Passed passed)
        || passed.certificate().isEmpty()
        || passed.exponentBound().doubleValue() < SHARE_KEPT * best.exponentBound().doubleValue()) {
      return Optional.empty();
    }
    Findings findings =
        trap.findings()
            .then(proposal.findings())
            .then(comparison(cells(best), best.exponentBound()))
            .then(Findings.of(passed.step()));
    Attempt attempt =
        new Attempt(
            method.name(), Verdict.CHAOS, Optional.empty(), Optional.of(trap.region()), findings);
    Proof proof = candidate.proof(method.name(), cone.name(), passed);
    return Optional.of(new MethodRun.Outcome(attempt, Optional.of(proof)));
  }
}
