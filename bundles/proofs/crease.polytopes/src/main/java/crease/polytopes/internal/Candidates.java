package crease.polytopes.internal;

import crease.certificate.polytope.Work;
import crease.exact.Interval;
import crease.model.ParameterBox;
import crease.orbits.Attractors;
import crease.orbits.Fates;
import crease.orbits.NumericAttractors;
import crease.orbits.NumericMap;
import crease.orbits.NumericOrbit;
import crease.proof.CellBudgets;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.pieces.PieceTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The attractors about which traps are grown: those of the middle map where tangent vectors grow.
 */
final class Candidates {
  private static final int PATIENCE = Attractors.Effort.QUICK.patience();

  /** How many points of an orbit are kept, besides those of the longest word. */
  private static final int SAMPLE = 2000;

  // The cube is one of these times as wide as the attractor. Room lets the corners of cells stand
  // out.
  private static final double ROOMY = 4;
  private static final double TIGHT = 1.4;

  /** By how much room may raise the uncertainty. */
  private static final double TOLERATED = 1.3;

  private final Problem problem;
  private final ParameterBox box;
  private final NumericMap map;
  private final NumericAttractors finder;
  private final int length;
  private final List<Attractor> met = new ArrayList<>();
  private boolean leaks;

  Candidates(Problem problem, ProofOptions options) {
    this.problem = problem;
    this.box = problem.representativeBox();
    this.map = NumericMap.of(problem.family(), box.exactCentre());
    this.length = SAMPLE + options.get(CellBudgets.MAX_HISTORY);
    this.finder =
        new NumericAttractors(
            map,
            options.from(problem.family()).stream()
                .map(start -> start.doubles(problem.family()))
                .toList(),
            new Attractors.Effort(options.get(CellBudgets.MAX_STARTS), PATIENCE, 0),
            0);
  }

  /** An attractor not met before; empty when the starts have run out. */
  Optional<Attractor> next() {
    return finder.stream()
        .filter(NumericOrbit::mayBeChaotic)
        .map(this::sample)
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Attractor> sample(NumericOrbit orbit) {
    List<double[]> points = orbit.points(length);
    if (orbit.hasEnded()) {
      return Optional.empty();
    }
    if (met.stream().anyMatch(earlier -> earlier.passesNear(points.get(0)))) {
      return Optional.empty();
    }
    Optional<Bounds> bounds = Bounds.about(points, problem.family(), box);
    leaks |= bounds.isEmpty();
    Optional<Attractor> found = bounds.map(filled -> framed(filled, points, orbit.exponent()));
    found.ifPresent(met::add);
    return found;
  }

  /** The attractor in a roomy cube, unless that makes the maps of the box less well known. */
  private Attractor framed(Bounds filled, List<double[]> points, double exponent) {
    Attractor roomy = inCube(filled.widened(map, ROOMY), points, exponent);
    if (box.isSingle()) {
      return roomy;
    }
    Attractor tight = inCube(filled.widened(map, TIGHT), points, exponent);
    return ROOMY * roomy.uncertainty() <= TOLERATED * TIGHT * tight.uncertainty() ? roomy : tight;
  }

  private Attractor inCube(List<Interval> bounds, List<double[]> points, double exponent) {
    PieceTree tree = PieceTree.of(problem.family(), box, bounds, Work.unlimited());
    return new Attractor(bounds, new RoundedTree(tree), points, exponent);
  }

  /** Why no orbit led to an attractor worth trapping. */
  String failure() {
    if (leaks) {
      return "at a corner of the box, an orbit from the attractor did not stay (an estimate; try a smaller box)";
    }
    return Fates.noneChaotic(finder::count, !box.isSingle(), false);
  }
}
