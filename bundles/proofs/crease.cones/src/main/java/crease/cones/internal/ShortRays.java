package crease.cones.internal;

import crease.certificate.ConeGauge;
import crease.cones.internal.RoundedGraph.Edge;
import crease.cones.internal.RoundedGraph.Linear;
import crease.exact.Rational;
import crease.exact.Vector;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Weighted rays, each rounded to as few decimal places as keep the growth of its cone's edges. */
final class ShortRays {
  /** An image must be inside a cone by this share of its length: far more than rounding. */
  private static final double MARGIN = 1e-9;

  /** The rays are scaled so that half of them are shorter than this. */
  private static final double MEDIAN_LENGTH = 250;

  private static final int MOST_PLACES = 7;
  private static final double LONGEST = 1e8;

  private final RoundedGraph graph;
  private final double leastGrowth;
  private final double[] x;
  private final double[] y;
  private final Vector[] exact;

  private ShortRays(
      RoundedGraph graph, ConeField field, Weights weights, double leastGrowth, double scale) {
    this.graph = graph;
    this.leastGrowth = leastGrowth;
    int rays = 2 * graph.nodes();
    this.x = new double[rays];
    this.y = new double[rays];
    this.exact = new Vector[rays];
    for (int ray = 0; ray < rays; ray++) {
      // A cone serves as well as its opposite, which may need fewer minus signs.
      double sign = field.x(ray / 2 * 2) < 0 ? -1 : 1;
      x[ray] = sign * scale * field.x(ray) / weights.of(ray);
      y[ray] = sign * scale * field.y(ray) / weights.of(ray);
    }
  }

  /** Short rays under which each step grows by at least the exponential of a number, if any. */
  static Optional<List<ConeGauge.Rays>> of(
      RoundedGraph graph, ConeField field, Weights weights, double leastGrowth) {
    return rounded(
        new ShortRays(
            graph, field, weights, leastGrowth, MEDIAN_LENGTH * median(graph, weights::of)));
  }

  /** The same, at the scale at which the median ray has a given number as its larger coordinate. */
  static Optional<List<ConeGauge.Rays>> ofLength(
      RoundedGraph graph, ConeField field, Weights weights, double leastGrowth, int length) {
    double unit =
        median(
            graph,
            ray -> weights.of(ray) / Math.max(Math.abs(field.x(ray)), Math.abs(field.y(ray))));
    return rounded(new ShortRays(graph, field, weights, leastGrowth, length * unit));
  }

  private static double median(RoundedGraph graph, IntToDoubleFunction ofRay) {
    return IntStream.range(0, 2 * graph.nodes())
        .mapToDouble(ofRay)
        .sorted()
        .toArray()[graph.nodes()];
  }

  private static Optional<List<ConeGauge.Rays>> rounded(ShortRays rays) {
    for (int ray = rays.x.length - 1; ray >= 0; ray--) {
      if (!rays.round(ray)) {
        return Optional.empty();
      }
    }
    return Optional.of(
        IntStream.range(0, rays.graph.nodes())
            .mapToObj(node -> new ConeGauge.Rays(rays.exact[2 * node], rays.exact[2 * node + 1]))
            .toList());
  }

  /** Tries the corners of ever smaller squares of the decimal grid about a ray. */
  private boolean round(int ray) {
    double fullX = x[ray];
    double fullY = y[ray];
    double unit = 1;
    for (int places = 0;
        places <= MOST_PLACES && Math.abs(fullX) + Math.abs(fullY) < LONGEST;
        places++) {
      for (int corner = 0; corner < 4; corner++) {
        long wholeX = (long) Math.floor(fullX * unit) + corner % 2;
        long wholeY = (long) Math.floor(fullY * unit) + corner / 2;
        x[ray] = (double) wholeX / unit;
        y[ray] = (double) wholeY / unit;
        if (grow(graph.leaving().get(ray / 2)) && grow(graph.entering().get(ray / 2))) {
          exact[ray] =
              new Vector(decimal(wholeX, places), decimal(wholeY, places).times(graph.yUnit()));
          return true;
        }
      }
      unit *= 10;
    }
    return false;
  }

  private static Rational decimal(long digits, int places) {
    return Rational.of(BigDecimal.valueOf(digits, places));
  }

  private boolean grow(List<Edge> edges) {
    for (Edge edge : edges) {
      double least = StrictMath.exp(leastGrowth * edge.steps());
      double sign = Math.signum(gain(edge.matrices().get(0), 2 * edge.from(), 2 * edge.to()));
      for (Linear m : edge.matrices()) {
        for (int ray = 2 * edge.from(); ray < 2 * edge.from() + 2; ray++) {
          if (!(sign * gain(m, ray, 2 * edge.to()) >= least)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /**
   * The sum alpha + beta, where a ray's image is alpha u + beta v and v is the ray after u; 0 if
   * their signs are not clearly the same.
   */
  private double gain(Linear m, int ray, int u) {
    double imageX = m.a() * x[ray] + m.b() * y[ray];
    double imageY = m.c() * x[ray] + m.d() * y[ray];
    double span = x[u] * y[u + 1] - y[u] * x[u + 1];
    double alpha = (imageX * y[u + 1] - imageY * x[u + 1]) / span;
    double beta = (x[u] * imageY - y[u] * imageX) / span;
    double sum = alpha + beta;
    return alpha / sum > MARGIN && beta / sum > MARGIN ? sum : 0;
  }
}
