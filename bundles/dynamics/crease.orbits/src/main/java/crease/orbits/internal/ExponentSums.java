package crease.orbits.internal;

import crease.orbits.Estimate;
import crease.orbits.Lyapunov;
import crease.orbits.RoundedMap;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.apache.commons.math3.util.FastMath;

/**
 * Sums the logarithmic growth of length and of area along one orbit, and estimates its exponents
 * from that. The sums are kept between checkpoints, called marks: mark 0 ends the transient, and
 * each later one ends a batch of steps.
 *
 * <p>Tangent vectors are rescaled by powers of two alone. That is exact, so the estimate does not
 * depend on how often it is done. The logarithm is Commons Math's, as the JDK's varies with the
 * processor.
 */
final class ExponentSums {
  /** The first tangent vector, along no direction that a map is likely to single out. */
  static final double FIRST_U = 0.5403023058681398;

  static final double FIRST_V = 0.8414709848078965;

  private static final int MOST_BATCHES = 20;
  private static final double LN_2 = StrictMath.log(2);

  // A drift is judged over at least so many steps, and so many units from the origin.
  private static final int SHORTEST_DRIFT = 1000;
  private static final double NEAREST_DRIFT = 100;

  private final Lyapunov plan;
  private final RoundedMap map;
  private final double[] stretches;
  private final double[] areas;
  private final double[] distances;
  private long doublings;
  private double logLength;
  private boolean collapsed;

  ExponentSums(Lyapunov plan, RoundedMap map) {
    this.plan = plan;
    this.map = map;
    this.stretches = new double[marks(plan)];
    this.areas = new double[marks(plan)];
    this.distances = new double[marks(plan)];
  }

  static int marks(Lyapunov plan) {
    return 1 + (int) Math.min(MOST_BATCHES, plan.steps());
  }

  /** How many steps lead up to a mark from the one before. */
  static long stepsTo(int mark, Lyapunov plan) {
    int batches = marks(plan) - 1;
    return mark == 0
        ? plan.skipped()
        : plan.steps() * mark / batches - plan.steps() * (mark - 1) / batches;
  }

  /**
   * Records the growth of a vector of this size, and gives the factor that brings it into [1, 2).
   */
  double rescale(double size) {
    int exponent = Math.min(Math.getExponent(size), Double.MAX_EXPONENT - 1);
    doublings += exponent;
    return Double.longBitsToDouble((long) (Double.MAX_EXPONENT - exponent) << 52);
  }

  /** Records that the derivative sent the tangent vector to zero. */
  void collapse() {
    collapsed = true;
  }

  /** Records how many of the steps leading up to a mark were in one piece. */
  void visit(int mark, int piece, double steps) {
    if (steps > 0) {
      areas[mark] += steps * map.logDeterminant(piece);
    }
  }

  /** Records the point and the tangent vector, just rescaled, at a mark. */
  void close(int mark, double x, double y, double u, double v) {
    double length = FastMath.log(u * u + v * v) / 2;
    stretches[mark] = collapsed ? Double.NEGATIVE_INFINITY : doublings * LN_2 + length - logLength;
    distances[mark] = Math.abs(x) + Math.abs(y);
    logLength = length;
    doublings = 0;
    collapsed = false;
  }

  /** The estimate, once every mark is closed and the orbit has come to this point. */
  Estimate estimate(double x, double y) {
    if (drifts()) {
      return new Estimate.Diverged();
    }
    double[] rest = new double[areas.length];
    for (int mark = 1; mark < rest.length; mark++) {
      rest[mark] =
          Double.isInfinite(stretches[mark]) ? stretches[mark] : areas[mark] - stretches[mark];
    }
    Estimate.Exponent along = mean(stretches);
    Estimate.Exponent across = mean(rest);
    return along.value() >= across.value()
        ? new Estimate.Bounded(along, across, x, y)
        : new Estimate.Bounded(across, along, x, y);
  }

  /**
   * Whether the orbit recedes steadily. With a multiplier at or just above 1 it diverges, but too
   * slowly to reach the escape distance.
   */
  private boolean drifts() {
    int last = distances.length - 1;
    boolean receding = plan.steps() >= SHORTEST_DRIFT && distances[last] > NEAREST_DRIFT;
    for (int mark = 1; receding && mark <= last; mark++) {
      receding = distances[mark] > distances[mark - 1];
    }
    double middle = distances[last / 2];
    return receding && distances[last] - middle >= 0.99 * (middle - distances[0]);
  }

  private Estimate.Exponent mean(double[] sums) {
    double total = 0;
    double[] means = new double[sums.length - 1];
    for (int mark = 1; mark < sums.length; mark++) {
      total += sums[mark];
      means[mark - 1] = sums[mark] / (double) stepsTo(mark, plan);
    }
    return new Estimate.Exponent(
        total / (double) plan.steps(),
        Double.isFinite(total) && means.length > 1
            ? OptionalDouble.of(
                Math.sqrt(Math.max(0, new Variance().evaluate(means)) / means.length))
            : OptionalDouble.empty());
  }
}
