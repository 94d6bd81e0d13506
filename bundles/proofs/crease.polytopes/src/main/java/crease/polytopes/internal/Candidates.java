package crease.polytopes.internal;

import crease.certificate.polytope.Chart;
import crease.certificate.polytope.Work;
import crease.exact.Interval;
import crease.model.ParameterBox;
import crease.orbits.Attractors;
import crease.orbits.Fates;
import crease.orbits.NumericAttractors;
import crease.orbits.NumericOrbit;
import crease.proof.CellBudgets;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.pieces.PieceTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;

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

  /** So many corners of a box are tried, each for so many steps. */
  private static final int CORNERS = 8;

  private static final int STEPS_AT_A_CORNER = 200;

  private final Problem problem;
  private final ParameterBox box;
  private final Lens lens;
  private final NumericAttractors finder;
  private final int length;
  private final List<Attractor> met = new ArrayList<>();

  /** Each repeats what one look for an attractor came to. */
  private final List<Supplier<Optional<Attractor>>> looks = new ArrayList<>();

  private boolean leaks;

  Candidates(Problem problem, ProofOptions options) {
    this.problem = problem;
    this.box = Lens.sampled(problem);
    this.lens = new Lens(problem, box.exactCentre());
    this.length = SAMPLE + options.get(CellBudgets.MAX_HISTORY);
    List<double[]> starts = new ArrayList<>();
    options.from(problem.family()).forEach(start -> starts.add(start.doubles(problem.family())));
    problem.collision().ifPresent(any -> starts.add(lens.shrunk(new double[0])));
    this.finder =
        new NumericAttractors(
            lens.map(),
            starts,
            new Attractors.Effort(options.get(CellBudgets.MAX_STARTS), PATIENCE, 0),
            0);
  }

  /**
   * The attractor that has a number, from 0; empty when the starts have run out.
   *
   * @throws RoundedTree.NoPiece if the map has no piece somewhere on it
   */
  Optional<Attractor> get(int number) {
    while (looks.size() <= number) {
      try {
        Optional<Attractor> found = next();
        looks.add(() -> found);
      } catch (RoundedTree.NoPiece e) {
        looks.add(
            () -> {
              throw e;
            });
      }
    }
    return looks.get(number).get();
  }

  /** An attractor not met before. */
  private Optional<Attractor> next() {
    return finder.stream()
        .filter(NumericOrbit::mayBeChaotic)
        .map(this::sample)
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Attractor> sample(NumericOrbit orbit) {
    List<double[]> points = orbit.points(length).stream().map(lens::magnified).toList();
    if (orbit.hasEnded()) {
      return Optional.empty();
    }
    if (met.stream().anyMatch(earlier -> earlier.passesNear(points.get(0)))) {
      return Optional.empty();
    }
    Optional<Attractor> found =
        withCorners(points)
            .flatMap(
                all ->
                    isSmooth()
                        ? new Runs(problem, lens, points).attractor(all, orbit.exponent())
                        : Optional.of(affine(Bounds.of(all), points, orbit.exponent())));
    leaks |= found.isEmpty();
    found.ifPresent(met::add);
    return found;
  }

  /** Nonlinear terms count even where they vanish, since an affine tree cannot hold them. */
  private boolean isSmooth() {
    return problem.kind() == Problem.Kind.SMOOTH
        || problem.family().equations().filter(written -> !written.isPiecewiseLinear()).isPresent();
  }

  /** An orbit, with those of some of the box's other maps; empty if one of those does not stay. */
  private Optional<List<double[]>> withCorners(List<double[]> orbit) {
    List<double[]> all = new ArrayList<>(orbit);
    Random random = new Random(0);
    for (int k = 0; k < CORNERS && !box.isSingle(); k++) {
      Lens corner = new Lens(problem, corner(random));
      NumericOrbit other = new NumericOrbit(corner.map(), corner.shrunk(orbit.get(k)), k);
      other.points(STEPS_AT_A_CORNER).forEach(point -> all.add(corner.magnified(point)));
      if (other.hasEnded()) {
        return Optional.empty();
      }
    }
    return Optional.of(all);
  }

  private ParameterBox corner(Random random) {
    ParameterBox corner = box;
    for (String name : box.ranged()) {
      Interval range = box.range(name);
      corner = corner.with(name, Interval.of(random.nextBoolean() ? range.low() : range.high()));
    }
    return corner;
  }

  /** The attractor in a roomy cube, unless that makes the maps of the box less well known. */
  private Attractor affine(Bounds filled, List<double[]> points, double exponent) {
    Attractor roomy = inCube(filled.widened(lens.map(), ROOMY), points, exponent);
    if (box.isSingle()) {
      return roomy;
    }
    Attractor tight = inCube(filled.widened(lens.map(), TIGHT), points, exponent);
    return ROOMY * uncertainty(roomy) <= TOLERATED * TIGHT * uncertainty(tight) ? roomy : tight;
  }

  private Attractor inCube(List<Interval> bounds, List<double[]> points, double exponent) {
    Chart chart = Chart.of(bounds);
    PieceTree tree = PieceTree.of(problem.family(), box, bounds, Work.unlimited());
    return new Attractor(
        chart, new AffineTree(tree), Bounds.inCube(points, chart), exponent, false);
  }

  private static double uncertainty(Attractor attractor) {
    return ((AffineTree) attractor.tree()).uncertainty(attractor.orbit());
  }

  /** Why no orbit led to an attractor worth trapping. */
  String failure() {
    if (leaks) {
      return "at a corner of the box, an orbit from the attractor did not stay (an estimate; try a smaller box)";
    }
    return Fates.noneChaotic(finder::count, !box.isSingle(), false);
  }
}
