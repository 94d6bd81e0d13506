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
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The attractors about which traps are grown: those of the middle map where tangent vectors grow.
 */
final class Candidates {
  private static final int PATIENCE = Attractors.Effort.QUICK.patience();
  private static final int SAMPLE = Integer.getInteger("sample", 3000);

  private final Problem problem;
  private final ParameterBox box;
  private final NumericMap map;
  private final NumericAttractors finder;
  private boolean leaks;

  Candidates(Problem problem, ProofOptions options) {
    this.problem = problem;
    this.box = problem.representativeBox();
    this.map = NumericMap.of(problem.family(), box.exactCentre());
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
    List<double[]> points = orbit.points(SAMPLE);
    if (orbit.hasEnded()) {
      return Optional.empty();
    }
    Optional<List<Interval>> found = Bounds.about(points, map, problem.family(), box);
    leaks |= found.isEmpty();
    return found.map(
        bounds -> {
          PieceTree tree = PieceTree.of(problem.family(), box, bounds, Work.unlimited());
          return new Attractor(
              bounds, new RoundedTree(tree), inCube(points, bounds), orbit.exponent());
        });
  }

  private static List<double[]> inCube(List<double[]> points, List<Interval> bounds) {
    double[] middles = bounds.stream().mapToDouble(range -> range.middle().toDouble()).toArray();
    double[] halves = bounds.stream().mapToDouble(range -> range.width().toDouble() / 2).toArray();
    points.forEach(point -> Arrays.setAll(point, a -> (point[a] - middles[a]) / halves[a]));
    return points;
  }

  /** Why no orbit led to an attractor worth trapping. */
  String failure() {
    if (leaks) {
      return "at a corner of the box, an orbit from the attractor did not stay (an estimate; try a smaller box)";
    }
    return Fates.noneChaotic(finder::count, !box.isSingle(), false);
  }
}
