package crease.exact;

import crease.exact.interval.Elementary;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Bounds on the natural logarithm, as theorems state them. */
public final class Logarithm {
  private static final int DIGITS = 9;
  private static final int BITS = 100;

  private Logarithm() {}

  /** A positive number of nine digits that is at most ln(value) / divisor, for a value above 1. */
  public static BigDecimal lowerBound(Rational value, int divisor) {
    return Elementary.log(Interval.of(value), BITS)
        .low()
        .over(Rational.of(divisor))
        .round(DIGITS, RoundingMode.FLOOR);
  }

  /** A number of nine digits that is at least ln(value), for a positive value. */
  public static BigDecimal upperBound(Rational value) {
    return Elementary.log(Interval.of(value), BITS).high().round(DIGITS, RoundingMode.CEILING);
  }
}
