package crease.fivesteps.internal;

/**
 * A real number that lies within {@code radius} of {@code middle}. Each operation stores its result
 * in this ball, which may be one of its operands, so that nothing is allocated.
 *
 * <p><b>Rounding.</b> Java rounds each of + - * / and sqrt once, to nearest, on every machine. The
 * result r is then within u |r| + 2^-1075 of the true one, where u = 2^-53. So a new radius is the
 * spread of the operation over its operands' balls, plus u |r| for each r rounded on the way to the
 * middle. That sum has no negative term and is at most 12 roundings deep, so that it may fall short
 * by a factor (1 - u)^12, which {@link #above} more than restores with 1 + 32 u.
 *
 * <p><b>Underflow</b> loses a few times 2^-1075 in an operation, or 2^-523 where it is then divided
 * by a number that exceeds a radius. No radius is below 2^-500, which covers both.
 *
 * <p><b>Overflow</b> makes the radius infinite or NaN, in all that follows too. No comparison in
 * {@link #sign} then holds.
 */
final class Ball {
  private static final double U = 0x1p-53;
  private static final double SLACK = 1 + 32 * U;
  private static final double LEAST_RADIUS = 0x1p-500;

  private double middle;
  private double radius = LEAST_RADIUS;

  /** A number not below the true value of a short sum of products, none of them negative. */
  static double above(double computed) {
    return computed * SLACK + LEAST_RADIUS;
  }

  double middle() {
    return middle;
  }

  double radius() {
    return radius;
  }

  /** 1 or -1 if the number certainly has that sign, and 0 if it is in doubt. */
  int sign() {
    return middle > radius ? 1 : middle < -radius ? -1 : 0;
  }

  /** A double below the number, or NaN. */
  double lower() {
    return Math.nextDown(middle - radius);
  }

  /** A double above the number's absolute value, or NaN. */
  double magnitude() {
    return above(Math.abs(middle) + radius);
  }

  /** Any number within an error of a value. */
  Ball around(double value, double error) {
    middle = value;
    radius = above(error);
    return this;
  }

  Ball exactly(double value) {
    return around(value, 0 * value);
  }

  /** Any number to which this double is the nearest. */
  Ball rounded(double value) {
    return result(value, 0);
  }

  /** Any number whose nearest double lies from low to high. */
  Ball between(double low, double high) {
    double value = low + (high - low) / 2;
    return result(value, Math.max(high - value, value - low));
  }

  /** Copies another ball into this one, and returns whether that changed it. */
  boolean become(Ball other) {
    boolean same = middle == other.middle && radius == other.radius;
    middle = other.middle;
    radius = other.radius;
    return !same;
  }

  /** a times a power of two or its negative, which is exact. */
  Ball scaled(double power, Ball a) {
    return result(power * a.middle, Math.abs(power) * a.radius);
  }

  /** a + b. */
  Ball sum(Ball a, Ball b) {
    return result(a.middle + b.middle, a.radius + b.radius);
  }

  /** a - b. */
  Ball difference(Ball a, Ball b) {
    return result(a.middle - b.middle, a.radius + b.radius);
  }

  /** a b. */
  Ball product(Ball a, Ball b) {
    return result(a.middle * b.middle, spread(a, b));
  }

  /** a b + c. */
  Ball productPlus(Ball a, Ball b, Ball c) {
    double ab = a.middle * b.middle;
    return result(ab + c.middle, spread(a, b) + (c.radius + U * Math.abs(ab)));
  }

  /** a b + c d. */
  Ball dot(Ball a, Ball b, Ball c, Ball d) {
    return total(a.middle * b.middle, c.middle * d.middle, spread(a, b) + spread(c, d));
  }

  /** a b - c d. */
  Ball cross(Ball a, Ball b, Ball c, Ball d) {
    return total(a.middle * b.middle, -(c.middle * d.middle), spread(a, b) + spread(c, d));
  }

  /** a / b, since |x/y - a/b| = |(x - a) - (a/b)(y - b)| / |y|. Unbounded if b may be zero. */
  Ball quotient(Ball a, Ball b) {
    double value = a.middle / b.middle;
    double least = Math.abs(b.middle) - b.radius;
    return result(
        value,
        least > 0 ? (a.radius + Math.abs(value) * b.radius) / least : Double.POSITIVE_INFINITY);
  }

  /** The root of a number that is not negative, since |sqrt x - sqrt a| &lt;= |x - a| / sqrt a. */
  Ball root(Ball a) {
    double value = Math.sqrt(a.middle);
    return result(value, a.radius / value);
  }

  /** The lesser of a and b. */
  Ball least(Ball a, Ball b) {
    return a.middle < b.middle ? chosen(a, b) : chosen(b, a);
  }

  /** The greater of a and b. */
  Ball greatest(Ball a, Ball b) {
    return a.middle > b.middle ? chosen(a, b) : chosen(b, a);
  }

  /**
   * Encloses the min or max of two balls, given the one whose middle wins. That ball will do if the
   * two are disjoint; otherwise it takes the larger radius.
   */
  private Ball chosen(Ball winner, Ball loser) {
    boolean apart = Math.abs(winner.middle - loser.middle) > above(winner.radius + loser.radius);
    return around(winner.middle, apart ? winner.radius : Math.max(winner.radius, loser.radius));
  }

  /** How far a product can be from that of the middles. */
  private static double spread(Ball a, Ball b) {
    return Math.abs(a.middle) * b.radius + a.radius * (Math.abs(b.middle) + b.radius);
  }

  private Ball total(double first, double second, double spread) {
    return result(first + second, spread + U * (Math.abs(first) + Math.abs(second)));
  }

  private Ball result(double value, double spread) {
    return around(value, spread + U * Math.abs(value));
  }
}
