package crease.exact.interval;

import crease.exact.Interval;
import crease.exact.Rational;

/**
 * A closed interval of finite doubles. The result of an operation holds its value for every choice
 * of numbers from the operands. Sums, products, quotients and roots are the narrowest such ranges;
 * an end of an elementary function may be one double further out.
 *
 * <p>An operation that may be undefined, or that overflows, throws an {@link ArithmeticException}
 * whose message is fit for users.
 */
public record Range(double low, double high) {
  /** The precision of elementary functions, a little more than the 53 bits of a double. */
  private static final int BITS = 60;

  /** exp(-750) is below 2^-1082, the least double being 2^-1074, and exp(750) overflows. */
  private static final double LARGEST_EXPONENT = 750;

  public static final Range ZERO = of(0);
  public static final Range ONE = of(1);
  public static final Range UNIT = new Range(-1, 1);
  public static final Range PI = of(Elementary.pi(BITS));

  /**
   * Checks the ends, and turns -0 into 0.
   *
   * @throws ArithmeticException if an end is not finite
   * @throws IllegalArgumentException if low is above high
   */
  public Range {
    requireFinite(low);
    requireFinite(high);
    if (low > high) {
      throw new IllegalArgumentException("the range " + low + ":" + high + " is reversed");
    }
    low += 0.0;
    high += 0.0;
  }

  private static void requireFinite(double value) {
    if (!Double.isFinite(value)) {
      throw new ArithmeticException(
          Double.isNaN(value) ? "a value is not a number" : "a number may be too large");
    }
  }

  public static Range of(double value) {
    return new Range(value, value);
  }

  public static Range of(Rational value) {
    return of(Interval.of(value));
  }

  public static Range of(Interval interval) {
    return new Range(Rounding.down(interval.low()), Rounding.up(interval.high()));
  }

  /** The number that a finite double stands for. */
  public static Rational exactly(double value) {
    requireFinite(value);
    return Rounding.exactly(value);
  }

  public Interval exact() {
    return isPoint() ? Interval.of(exactly(low)) : new Interval(exactly(low), exactly(high));
  }

  /** A point within, near the middle. */
  public double middle() {
    return Math.max(low, Math.min(high, low / 2 + high / 2));
  }

  /** The greatest absolute value. */
  public double magnitude() {
    return Math.max(Math.abs(low), Math.abs(high));
  }

  public boolean isPoint() {
    return low == high;
  }

  public boolean isZero() {
    return low == 0 && high == 0;
  }

  public boolean hasZero() {
    return low <= 0 && 0 <= high;
  }

  public boolean contains(Range other) {
    return low <= other.low && other.high <= high;
  }

  /** Whether the other lies within and touches neither end. */
  public boolean containsStrictly(Range other) {
    return low < other.low && other.high < high;
  }

  /** The least range that holds both. */
  public Range hull(Range other) {
    return new Range(Math.min(low, other.low), Math.max(high, other.high));
  }

  public Range negate() {
    return new Range(-high, -low);
  }

  public Range abs() {
    return new Range(Math.max(0, Math.max(low, -high)), magnitude());
  }

  public Range plus(Range other) {
    return new Range(Rounding.plusDown(low, other.low), Rounding.plusUp(high, other.high));
  }

  public Range minus(Range other) {
    return new Range(Rounding.plusDown(low, -other.high), Rounding.plusUp(high, -other.low));
  }

  /** The signs tell which ends give the least and the greatest product. */
  public Range times(Range other) {
    if (low >= 0) {
      return new Range(
          Rounding.timesDown(other.low >= 0 ? low : high, other.low),
          Rounding.timesUp(other.high >= 0 ? high : low, other.high));
    }
    if (high <= 0) {
      return new Range(
          Rounding.timesDown(other.high >= 0 ? low : high, other.high),
          Rounding.timesUp(other.low >= 0 ? high : low, other.low));
    }
    return new Range(
        Math.min(Rounding.timesDown(low, other.high), Rounding.timesDown(high, other.low)),
        Math.max(Rounding.timesUp(low, other.low), Rounding.timesUp(high, other.high)));
  }

  public Range over(Range other) {
    if (other.hasZero()) {
      throw new ArithmeticException(other.isZero() ? "division by zero" : "a divisor may be zero");
    }
    if (other.high < 0) {
      return negate().over(other.negate());
    }
    return new Range(
        Rounding.overDown(low, low >= 0 ? other.high : other.low),
        Rounding.overUp(high, high >= 0 ? other.low : other.high));
  }

  /** The square, which is never negative. */
  public Range square() {
    Range size = abs();
    return size.times(size);
  }

  /** A whole power, with 0^0 = 1. */
  public Range pow(int exponent) {
    Range base = exponent < 0 ? ONE.over(this) : this;
    long count = Math.abs((long) exponent);
    return count % 2 == 0
        ? base.abs().raised(count)
        : of(base.low).raised(count).hull(of(base.high).raised(count));
  }

  /** By repeated squaring, which overestimates only a range of both signs. */
  private Range raised(long count) {
    if (count <= 1) {
      return count == 0 ? ONE : this;
    }
    Range even = raised(count / 2).square();
    return count % 2 == 0 ? even : even.times(this);
  }

  public Range sqrt() {
    if (low < 0) {
      throw new ArithmeticException(Elementary.NEGATIVE_ROOT);
    }
    return new Range(Rounding.sqrtDown(low), Rounding.sqrtUp(high));
  }

  /** Beyond {@link #LARGEST_EXPONENT}, either way, exp rounds to the same ends as it does there. */
  public Range exp() {
    return of(Elementary.exp(new Range(limited(low), limited(high)).exact(), BITS));
  }

  private static double limited(double exponent) {
    return Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent));
  }

  public Range log() {
    return of(Elementary.log(exact(), BITS));
  }

  public Range sin() {
    return of(Elementary.sin(exact(), BITS));
  }

  public Range cos() {
    return of(Elementary.cos(exact(), BITS));
  }

  public Range tan() {
    return of(Elementary.tan(exact(), BITS));
  }

  public Range tanh() {
    return of(Elementary.tanh(exact(), BITS));
  }

  public Range atan() {
    return of(Elementary.atan(exact(), BITS));
  }
}
