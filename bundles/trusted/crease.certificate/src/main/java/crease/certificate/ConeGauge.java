package crease.certificate;

import crease.exact.AffineMap;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A cone in each cell, in which the vector alpha u + beta v measures alpha + beta. */
public record ConeGauge(Rational rate, List<Rays> rays) implements Gauge {
  private static final Vector NO_SHIFT = Vector.of(0, 0);

  /** The two rays that span a cone. */
  public record Rays(Vector u, Vector v) {}

  public ConeGauge {
    rays = List.copyOf(rays);
  }

  @Override
  public int size() {
    return rays.size();
  }

  /**
   * By Cramer's rule, w = alpha u + beta v has alpha = (w x v)/(u x v), beta = (u x w)/(u x v). And
   * alpha + beta = c on the line through c u and c v. So each test asks which way a path turns.
   */
  @Override
  public Optional<String> flaw(int from, int to, List<Matrix> matrices, int steps) {
    Rays there = rays.get(to);
    Point u = tip(there.u());
    Point v = tip(there.v());
    int span = Point.turn(Point.ORIGIN, u, v);
    if (span == 0) {
      return Optional.of("the rays there are not independent");
    }
    Rational least = rate.pow(steps);
    List<Point> images = images(rays.get(from), matrices);
    // The images may all lie in the opposite cone, where alpha and beta are negative.
    int sign = images.isEmpty() ? span : Point.turn(Point.ORIGIN, images.get(0), v);
    Rational c = sign == span ? least : least.negate();
    Point cu = tip(there.u().times(c));
    Point cv = tip(there.v().times(c));
    for (Point w : images) {
      if (sign == 0
          || Point.turn(Point.ORIGIN, w, v) != sign
          || Point.turn(Point.ORIGIN, u, w) != sign) {
        return Optional.of("the cone is not mapped strictly inside the cone there");
      }
      // The origin lies on the side of that line that span gives.
      if (least.signum() > 0 && Point.turn(cu, cv, w) == span) {
        return Optional.of("a ray grows by less than the rate");
      }
    }
    return Optional.empty();
  }

  private static List<Point> images(Rays cone, List<Matrix> matrices) {
    List<Point> images = new ArrayList<>();
    for (Matrix matrix : matrices) {
      AffineMap map = AffineMap.of(matrix, NO_SHIFT);
      images.add(map.apply(tip(cone.u())));
      images.add(map.apply(tip(cone.v())));
    }
    return images;
  }

  private static Point tip(Vector ray) {
    return Point.of(ray.x(), ray.y());
  }

  @Override
  public Rational gain(int from, int to, List<Matrix> matrices) {
    Vector u = rays.get(to).u();
    Vector v = rays.get(to).v();
    Rational least =
        matrices.stream()
            .flatMap(m -> Stream.of(m.times(rays.get(from).u()), m.times(rays.get(from).v())))
            .map(image -> image.cross(v).plus(u.cross(image)).abs())
            .reduce(Rational::min)
            .orElseThrow();
    return least.over(u.cross(v).abs());
  }
}
