package crease.portrait.internal;

import crease.base.Interruption;
import crease.certificate.polytope.Row;
import crease.certificate.polytope.Simplex;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The image of a polytope under two affine functions, in doubles. It is a convex polygon, and a
 * linear programme gives its farthest corner in any direction. So a chord between two known corners
 * is a side, or else its normal leads to a corner between them.
 */
final class Projection {
  /** A corner nearer than this to a chord is left out. The cube has sides of length 2. */
  private static final double FLAT = 1e-7;

  /** No polygon gets more than 2 to this power of corners between two of its extremes. */
  private static final int DEEPEST = 8;

  /** All coordinates enter the target with weights below this, lest the simplex meet ties. */
  private static final double TILT = 1e-10;

  private final Simplex polytope;
  private final int dimension;
  private final List<Axis> axes;

  /** An affine function, as its middle plus its radius times a function from -1 to 1. */
  private record Axis(double middle, double radius, List<Double> weights) {
    static Axis of(Row function) {
      double radius = function.linearPart().norm().toDouble();
      return new Axis(
          function.get(function.size() - 1).toDouble(),
          radius,
          Arrays.stream(function.linearPart().doubles())
              .map(weight -> radius > 0 ? weight / radius : 0)
              .boxed()
              .toList());
    }

    double share(double[] u) {
      return IntStream.range(0, weights.size()).mapToDouble(a -> weights.get(a) * u[a]).sum();
    }

    double value(double share) {
      return middle + radius * share;
    }
  }

  private Projection(List<Row> inequalities, int dimension, List<Row> shown) {
    this.polytope = new Simplex(dimension);
    this.dimension = dimension;
    this.axes =
        Stream.of(shown.get(0), shown.size() > 1 ? shown.get(1) : Row.zero(1))
            .map(Axis::of)
            .toList();
    for (Row row : inequalities) {
      double[] entries = row.doubles();
      double size = Arrays.stream(entries).map(Math::abs).max().orElseThrow();
      if (size > 0) {
        polytope.add(Arrays.stream(entries).map(entry -> entry / size).toArray());
      }
    }
  }

  /**
   * The corners, anticlockwise, of the projection of the part of the cube [-1, 1]^n where some
   * inequalities hold; none if that is empty. Points of its sides may be among them.
   *
   * @param shown two affine functions of the first coordinates, or of all; or one, which is then
   *     drawn on the line y = 0
   */
  static List<Point2D> of(List<Row> inequalities, int dimension, List<Row> shown) {
    Interruption.check();
    Projection projection = new Projection(inequalities, dimension, shown);
    return projection.corners().stream().map(projection::value).toList();
  }

  private Point2D value(Point2D shares) {
    return new Point2D.Double(axes.get(0).value(shares.getX()), axes.get(1).value(shares.getY()));
  }

  private List<Point2D> corners() {
    List<Point2D> extremes =
        Stream.of(farthest(1, 0), farthest(0, 1), farthest(-1, 0), farthest(0, -1))
            .flatMap(Optional::stream)
            .toList();
    List<Point2D> corners = new ArrayList<>();
    for (int k = 0; k < extremes.size(); k++) {
      Point2D to = extremes.get((k + 1) % extremes.size());
      if (extremes.get(k).distance(to) > FLAT) {
        addCorners(extremes.get(k), to, DEEPEST, corners);
      }
    }
    return corners.isEmpty() ? extremes : corners;
  }

  /** Adds the corners from one, included, to another, excluded. */
  private void addCorners(Point2D from, Point2D to, int depth, List<Point2D> corners) {
    double length = from.distance(to);
    double x = (to.getY() - from.getY()) / length;
    double y = (from.getX() - to.getX()) / length;
    Optional<Point2D> beyond =
        (depth == 0 ? Optional.<Point2D>empty() : farthest(x, y))
            .filter(z -> x * (z.getX() - from.getX()) + y * (z.getY() - from.getY()) > FLAT);
    if (beyond.isEmpty()) {
      corners.add(from);
      return;
    }
    addCorners(from, beyond.get(), depth - 1, corners);
    addCorners(beyond.get(), to, depth - 1, corners);
  }

  private Optional<Point2D> farthest(double x, double y) {
    double[] direction = {x, y};
    double[] target = new double[dimension + 1];
    Arrays.setAll(target, a -> TILT / (a + Math.PI));
    for (int k = 0; k < axes.size(); k++) {
      List<Double> weights = axes.get(k).weights();
      for (int a = 0; a < weights.size(); a++) {
        target[a] -= direction[k] * weights.get(a);
      }
    }
    if (!Double.isFinite(polytope.least(target))) {
      return Optional.empty();
    }
    double[] vertex = polytope.vertex();
    return Optional.of(new Point2D.Double(axes.get(0).share(vertex), axes.get(1).share(vertex)));
  }

  /** The projection of a point on one or two of its coordinates. */
  static Point2D point(double[] z, List<Integer> shown) {
    return new Point2D.Double(z[shown.get(0)], shown.size() > 1 ? z[shown.get(1)] : 0);
  }
}
