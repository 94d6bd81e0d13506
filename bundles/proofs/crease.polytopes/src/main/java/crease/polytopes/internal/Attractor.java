package crease.polytopes.internal;

import crease.exact.Interval;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the search knows of one attractor. */
final class Attractor {
  /** A point this near to the orbit, in the cube's coordinates, most likely belongs to it. */
  private static final double NEAR = 0.01;

  private final List<Interval> bounds;
  private final RoundedTree tree;
  private final List<double[]> orbit;
  private final List<RoundedPiece> pieces;
  private final double exponent;
  private double @Nullable [] spectrum;

  /**
   * The points are consecutive ones on it, in the map's own coordinates.
   *
   * @throws RoundedTree.NoPiece if the map has no piece at one
   */
  Attractor(List<Interval> bounds, RoundedTree tree, List<double[]> points, double exponent) {
    this.bounds = bounds;
    this.tree = tree;
    this.orbit = Bounds.inCube(points, bounds);
    this.pieces = orbit.stream().map(tree::at).toList();
    this.exponent = exponent;
  }

  /** The box about it that is taken as the cube. */
  List<Interval> bounds() {
    return bounds;
  }

  RoundedTree tree() {
    return tree;
  }

  /** Its points, in the cube's coordinates. */
  List<double[]> orbit() {
    return orbit;
  }

  /** The piece that acts at each point. */
  List<RoundedPiece> pieces() {
    return pieces;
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

  /**
   * How far the maps of a box may be from the middle one along the orbit: the sum of the errors and
   * of the widths of borders.
   */
  double uncertainty() {
    return IntStream.range(0, orbit.size())
        .mapToDouble(k -> pieces.get(k).uncertainty(orbit.get(k)))
        .sum();
  }

  /** Whether the orbit comes near a point that is given in the map's own coordinates. */
  boolean passesNear(double[] point) {
    double[] inside = Bounds.inCube(List.of(point), bounds).get(0);
    return orbit.stream().anyMatch(own -> Matrices.largest(Matrices.plus(own, -1, inside)) < NEAR);
  }
}
