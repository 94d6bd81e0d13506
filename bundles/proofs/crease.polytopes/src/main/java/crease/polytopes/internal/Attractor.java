package crease.polytopes.internal;

import crease.certificate.polytope.Chart;
import crease.orbits.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the search knows of one attractor. */
final class Attractor {
  /** A point this near to the orbit, in the cube's coordinates, most likely belongs to it. */
  private static final double NEAR = 0.01;

  private final Chart chart;
  private final RoundedTree tree;
  private final List<double[]> orbit;
  private final List<Passage> passages;
  private final double exponent;
  private final boolean folded;
  private double @Nullable [] spectrum;

  /**
   * The orbit is a run of consecutive points on it, in the cube's coordinates. If the chart carries
   * parameters, that is the middle map's, and one as long follows for each corner.
   *
   * @throws RoundedTree.NoPiece if the map has no piece at one
   */
  Attractor(Chart chart, RoundedTree tree, List<double[]> orbit, double exponent, boolean folded) {
    this.chart = chart;
    this.tree = tree;
    this.orbit = orbit;
    this.passages =
        IntStream.range(0, orbit.size())
            .mapToObj(step -> tree.passage(tree.at(orbit.get(step)), step))
            .toList();
    this.exponent = exponent;
    this.folded = folded;
  }

  /** The same in smaller tiles, if tiles can help. */
  Optional<Attractor> finer() {
    return tree.finer().map(finer -> new Attractor(chart, finer, orbit, exponent, folded));
  }

  /** How the cube lies about it. */
  Chart chart() {
    return chart;
  }

  int dimension() {
    return chart.dimension();
  }

  RoundedTree tree() {
    return tree;
  }

  /** Its points, in the cube's coordinates. */
  List<double[]> orbit() {
    return orbit;
  }

  /** How many points of the orbit each run has. */
  int run() {
    return chart.carried().isEmpty() ? orbit.size() : orbit.size() / (1 + chart.corners().size());
  }

  /** How the map acts at each point. */
  List<Passage> passages() {
    return passages;
  }

  /** How many domains the orbit visits. */
  int domains() {
    return (int) passages.stream().map(passage -> passage.domain).distinct().count();
  }

  /** Whether a smooth fold was seen on it; see {@link Folds}. */
  boolean isFolded() {
    return folded;
  }

  /** An estimate of its largest Lyapunov exponent. */
  double exponent() {
    return exponent;
  }

  /** Rough estimates of all of them. */
  double[] spectrum() {
    if (spectrum == null) {
      spectrum = Spectrum.of(this);
    }
    return spectrum;
  }

  /** Of some steps, the one whose point is nearest to the middle of the box that they fill. */
  int mostCentral(List<Integer> steps) {
    double[] middle = Bounds.of(steps.stream().map(orbit::get).toList()).middle();
    int central = steps.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (int step : steps) {
      double distance = distance(step, middle);
      if (distance < least) {
        central = step;
        least = distance;
      }
    }
    return central;
  }

  /** Whether the orbit comes near a point that is not yet in the cube's coordinates. */
  boolean passesNear(double[] point) {
    double[] inside = Bounds.inCube(List.of(point), chart).get(0);
    double[] middle = Arrays.copyOf(inside, chart.coordinates());
    return IntStream.range(0, run()).anyMatch(step -> distance(step, middle) < NEAR);
  }

  private double distance(int step, double[] point) {
    return Matrices.largest(Matrices.plus(orbit.get(step), -1, point));
  }
}
