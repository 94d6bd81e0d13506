package crease.cones.internal;

import crease.exact.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Turns what a search found in doubles into short exact numbers. */
final class Decimals {
  private static final int DIGITS = 12;
  private static final int RATE_DIGITS = 9;

  /** Far more than rounding rays and weights to their digits can cost a rate. */
  private static final double ALLOWANCE = 1e-9;

  private Decimals() {}

  /** The value, rounded at the place of the 13th significant digit of {@code size}. */
  static Rational near(double value, double size) {
    int places = DIGITS - (int) Math.floor(StrictMath.log10(size));
    return Rational.of(BigDecimal.valueOf(Math.round(value * StrictMath.pow(10, places)), places));
  }

  /** A little less than the exponential of a finite number. */
  static Rational rate(double logarithm) {
    BigDecimal rate = new BigDecimal(StrictMath.exp(logarithm - ALLOWANCE));
    return Rational.of(rate.round(new MathContext(RATE_DIGITS, RoundingMode.FLOOR)));
  }
}
