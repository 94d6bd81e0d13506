package crease.certificate;

import crease.exact.Matrix;
import crease.exact.Rational;
import crease.exact.Vector;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A cone in each cell, in which the vector alpha u + beta v measures alpha + beta. */
public record ConeGauge(Rational rate, List<Rays> rays) implements Gauge {
  /** The two rays that span a cone. */
  public record Rays(Vector u, Vector v) {}

  public ConeGauge {
    rays = List.copyOf(rays);
  }

  @Override
  public int size() {
    return rays.size();
  }

  /** By Cramer's rule, w = alpha u + beta v has alpha = (w x v)/(u x v), beta = (u x w)/(u x v). */
  @Override
  public Optional<String> flaw(int from, int to, List<Matrix> matrices, int steps) {
    Vector u = rays.get(to).u();
    Vector v = rays.get(to).v();
    Rational span = u.cross(v);
    if (span.signum() == 0) {
      return Optional.of("the rays there are not independent");
    }
    Rational least = rate.pow(steps).times(span.abs());
    int sign = 0;
    for (Matrix matrix : matrices) {
      for (Vector ray : List.of(rays.get(from).u(), rays.get(from).v())) {
        Vector image = matrix.times(ray);
        Rational alphaSpan = image.cross(v);
        Rational betaSpan = u.cross(image);
        sign = sign == 0 ? alphaSpan.signum() : sign;
        if (sign == 0 || alphaSpan.signum() != sign || betaSpan.signum() != sign) {
          return Optional.of("the cone is not mapped strictly inside the cone there");
        }
        if (alphaSpan.plus(betaSpan).abs().isBelow(least)) {
          return Optional.of("a ray grows by less than the rate");
        }
      }
    }
    return Optional.empty();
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
