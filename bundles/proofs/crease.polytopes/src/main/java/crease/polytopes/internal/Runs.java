package crease.polytopes.internal;

import crease.certificate.polytope.Chart;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.Row;
import crease.certificate.polytope.Work;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.ParameterBox;
import crease.orbits.Matrices;
import crease.orbits.NumericOrbit;
import crease.proof.Problem;
import crease.proof.smooth.SmoothMaps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Orbits of a box of nonlinear maps on one attractor: of the middle map, and of each corner of the
 * parameters that are to be carried. They give the chart and the sample of a search.
 */
final class Runs {
  /** The cube is so many times as wide as the attractor. */
  private static final double ROOM = 2;

  /** More carried parameters would cost more than the wider boxes save. */
  private static final int MOST_CARRIED = 3;

  /** An orbit gets so many steps to move to a corner's attractor. */
  private static final int SETTLING = 200;

  /** How far a carried coordinate is moved, to see how the image moves with it. */
  private static final Rational NUDGE = Rational.of(1, 10_000);

  /** The orbit of the map that has some carried coordinates, magnified if the problem is. */
  private record Run(List<Rational> shares, Lens lens, List<double[]> points) {}

  private final Problem problem;
  private final ParameterBox box;
  private final List<String> carried;
  private final List<Run> runs = new ArrayList<>();

  /** Begins with the orbit of the middle map. */
  Runs(Problem problem, Lens middle, List<double[]> orbit) {
    this.problem = problem;
    this.box = Lens.sampled(problem);
    int most =
        Math.min(MOST_CARRIED, PolytopeCertificate.MOST_VARIABLES - middle.map().dimension());
    this.carried = box.ranged().size() <= most ? box.ranged() : List.of();
    runs.add(new Run(Collections.nCopies(carried.size(), Rational.ZERO), middle, orbit));
  }

  /**
   * The attractor; empty if the orbit of a corner does not stay.
   *
   * @param filled what the cube must hold besides
   */
  Optional<Attractor> attractor(List<double[]> filled, double exponent) {
    Run middle = runs.get(0);
    List<Row> shear = Shear.of(middle.points());
    Interval unit = new Interval(Rational.ONE.negate(), Rational.ONE);
    Chart sheared =
        new Chart(Collections.nCopies(shear.size(), unit), shear, Optional.empty(), carried);
    if (!carried.isEmpty() && !sheared.corners().stream().allMatch(this::follow)) {
      return Optional.empty();
    }
    List<double[]> all = new ArrayList<>(filled);
    runs.forEach(run -> all.addAll(run.points()));
    List<Interval> bounds =
        Bounds.of(Bounds.inCube(all, sheared)).widened(middle.lens().map(), ROOM);
    Chart chart = new Chart(bounds, shear, problem.collision(), carried);
    Sample sample = new Sample(new ArrayList<>(), new ArrayList<>());
    runs.forEach(run -> add(run, chart, sample));
    SmoothMaps maps =
        SmoothMaps.of(problem.family(), problem.representativeBox(), chart, Work.unlimited());
    List<double[]> orbit = Bounds.inCube(middle.points(), chart);
    boolean folded = Folds.isSeen(new CubeMap(middle.lens(), chart), orbit, sample.derivatives());
    return Optional.of(
        new Attractor(chart, new TiledTree(maps, sample), sample.points(), exponent, folded));
  }

  /** Adds the run of a corner; false if its orbit ends. */
  private boolean follow(List<Rational> corner) {
    List<double[]> known = runs.get(0).points();
    Lens lens = lens(corner);
    NumericOrbit orbit = new NumericOrbit(lens.map(), lens.shrunk(known.get(0)), runs.size());
    orbit.skip(SETTLING);
    runs.add(
        new Run(corner, lens, orbit.points(known.size()).stream().map(lens::magnified).toList()));
    return !orbit.hasEnded();
  }

  private Lens lens(List<Rational> shares) {
    ParameterBox point = box;
    for (int k = 0; k < carried.size(); k++) {
      Interval range = box.range(carried.get(k));
      Rational offset = range.high().minus(range.middle()).times(shares.get(k));
      point = point.with(carried.get(k), Interval.of(range.middle().plus(offset)));
    }
    return new Lens(problem, point.exactCentre());
  }

  /** Derivatives along the carried coordinates are taken as differences. */
  private void add(Run run, Chart chart, Sample sample) {
    int n = chart.dimension();
    CubeMap map = new CubeMap(run.lens(), chart);
    List<CubeMap> nudged =
        IntStream.range(0, carried.size())
            .mapToObj(k -> new CubeMap(lens(nudged(run.shares(), k)), chart))
            .toList();
    double nudge = NUDGE.toDouble();
    double[] shares = run.shares().stream().mapToDouble(Rational::toDouble).toArray();
    for (double[] point : Bounds.inCube(run.points(), chart)) {
      double[][] rows = map.derivative(point);
      for (int a = 0; a < n; a++) {
        rows[a] = Arrays.copyOf(rows[a], chart.coordinates());
      }
      double[] image = carried.isEmpty() ? point : map.image(point);
      for (int k = 0; k < carried.size(); k++) {
        double[] change = Matrices.plus(nudged.get(k).image(point), -1, image);
        for (int a = 0; a < n; a++) {
          rows[a][n + k] = change[a] / nudge;
        }
      }
      double[] whole = Arrays.copyOf(point, chart.coordinates());
      System.arraycopy(shares, 0, whole, n, shares.length);
      sample.points().add(whole);
      sample.derivatives().add(rows);
    }
  }

  private static List<Rational> nudged(List<Rational> shares, int place) {
    List<Rational> nudged = new ArrayList<>(shares);
    nudged.set(place, shares.get(place).plus(NUDGE));
    return nudged;
  }
}
