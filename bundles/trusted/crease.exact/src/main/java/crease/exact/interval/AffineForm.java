package crease.exact.interval;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * Encloses a function of some <em>symbols</em> s0, s1, ..., each of which runs from -1 to 1. At
 * every choice of them, the value lies in {@code constant + slope(0) s0 + slope(1) s1 + ...}, and
 * in {@link #range}. Unlike a plain range it knows that x - x is 0, and what a smooth function adds
 * to its width is of the second order. Immutable.
 */
public final class AffineForm {
  public static final AffineForm ZERO = of(Range.ZERO);
  public static final AffineForm ONE = of(Range.ONE);

  private static final Range HALF = Range.of(0.5);
  private static final Range FROM_0_TO_1 = new Range(0, 1);

  private final Range constant;
  private final Range[] slopes;
  private final Range range;

  private AffineForm(Range constant, Range[] slopes, Range range) {
    this.constant = constant;
    this.slopes = slopes;
    this.range = range;
  }

  public static AffineForm of(Range constant) {
    return new AffineForm(constant, new Range[0], constant);
  }

  /** The symbol that has an index. */
  public static AffineForm symbol(int index) {
    Range[] slopes = new Range[index + 1];
    Arrays.setAll(slopes, k -> k == index ? Range.ONE : Range.ZERO);
    return new AffineForm(Range.ZERO, slopes, Range.UNIT);
  }

  /** What runs through a range while one symbol runs from -1 to 1. */
  public static AffineForm spanning(Range range, int index) {
    return symbol(index).onto(range);
  }

  /** What runs through a range while this runs from -1 to 1. It must not leave -1 to 1. */
  public AffineForm onto(Range target) {
    Range low = Range.of(target.low());
    Range half = Range.of(target.high()).minus(low).times(HALF);
    AffineForm line = times(half).plus(of(low.plus(half)));
    return new AffineForm(line.constant, line.slopes, target);
  }

  /** The form of some coefficients, for a function whose values are also known to be in a range. */
  private static AffineForm within(Range constant, Range[] slopes, Range known) {
    Range sum = constant.plus(reach(slopes));
    return new AffineForm(
        constant,
        slopes,
        new Range(Math.max(sum.low(), known.low()), Math.min(sum.high(), known.high())));
  }

  public Range constant() {
    return constant;
  }

  public Range slope(int symbol) {
    return symbol < slopes.length ? slopes[symbol] : Range.ZERO;
  }

  /** The symbols from this one on have the slope 0. */
  public int symbols() {
    return slopes.length;
  }

  /** Holds every value. */
  public Range range() {
    return range;
  }

  public AffineForm plus(AffineForm other) {
    if (range.isZero() || other.range.isZero()) {
      return range.isZero() ? other : this;
    }
    Range[] sum = new Range[Math.max(slopes.length, other.slopes.length)];
    Arrays.setAll(sum, k -> slope(k).plus(other.slope(k)));
    return within(constant.plus(other.constant), sum, range.plus(other.range));
  }

  public AffineForm minus(AffineForm other) {
    return plus(other.times(Range.ONE.negate()));
  }

  public AffineForm times(Range factor) {
    if (range.isZero() || factor.isZero()) {
      return ZERO;
    }
    Range[] scaled = new Range[slopes.length];
    Arrays.setAll(scaled, k -> slopes[k].times(factor));
    return new AffineForm(constant.times(factor), scaled, range.times(factor));
  }

  /**
   * In (c + sum of ak sk)(d + sum of bk sk), each sk^2 lies from 0 to 1, and each product of two
   * different symbols from -1 to 1. Those terms join the constant.
   */
  public AffineForm times(AffineForm other) {
    if (slopes.length == 0 || other.slopes.length == 0) {
      return slopes.length == 0 ? other.times(range) : times(other.range);
    }
    Range[] linear = new Range[Math.max(slopes.length, other.slopes.length)];
    Range rest = constant.times(other.constant);
    Range mineSoFar = Range.ZERO;
    Range theirsSoFar = Range.ZERO;
    for (int k = 0; k < linear.length; k++) {
      Range a = slope(k);
      Range b = other.slope(k);
      linear[k] = constant.times(b).plus(other.constant.times(a));
      rest =
          rest.plus(a.times(b).times(FROM_0_TO_1))
              .plus(a.times(theirsSoFar))
              .plus(b.times(mineSoFar));
      mineSoFar = mineSoFar.plus(a.times(Range.UNIT));
      theirsSoFar = theirsSoFar.plus(b.times(Range.UNIT));
    }
    return within(rest, linear, range.times(other.range));
  }

  /**
   * The mean over one symbol, as a function of the others. A slope a in [m - r, m + r] may change
   * with s, so the mean of a s is not 0, but that of (a - m) s.
   */
  public AffineForm meanOver(int symbol) {
    Range slope = slope(symbol);
    Range rest = slope.minus(Range.of(slope.middle())).times(Range.UNIT);
    Range[] others = slopes.clone();
    Arrays.setAll(others, k -> k == symbol ? Range.ZERO : slopes[k]);
    return within(constant.plus(rest), others, range);
  }

  /**
   * A function f of this, by Taylor's theorem: f(v) = f(m) + f'(m) (v - m) + f''(w) (v - m)^2 / 2
   * for some w between m and v. If the last term cannot be bounded, or is no narrower than all the
   * values of f, the result is just those values.
   *
   * @throws ArithmeticException if f may be undefined
   */
  AffineForm through(
      UnaryOperator<Range> f, UnaryOperator<Range> slope, UnaryOperator<Range> curvature) {
    Range values = f.apply(range);
    if (slopes.length == 0) {
      return of(values);
    }
    Range m = Range.of(range.middle());
    try {
      Range bend = curvature.apply(range).times(range.minus(m).square()).times(HALF);
      AffineForm line = minus(of(m)).times(slope.apply(m)).plus(of(f.apply(m).plus(bend)));
      return width(line.constant) < width(values)
          ? within(line.constant, line.slopes, values)
          : of(values);
    } catch (ArithmeticException unbounded) {
      return of(values);
    }
  }

  /** All the values of the terms that have a symbol. */
  private static Range reach(Range[] slopes) {
    Range sum = Range.ZERO;
    for (Range slope : slopes) {
      sum = slope.isZero() ? sum : sum.plus(new Range(-slope.magnitude(), slope.magnitude()));
    }
    return sum;
  }

  private static double width(Range range) {
    return range.high() - range.low();
  }

  @Override
  public String toString() {
    return constant + " + " + Arrays.toString(slopes) + " in " + range;
  }
}
