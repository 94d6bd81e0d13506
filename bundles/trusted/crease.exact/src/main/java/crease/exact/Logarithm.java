package crease.exact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** A lower bound on the natural logarithm, in exact arithmetic. */
public final class Logarithm {
  private static final int DIGITS = 9;
  private static final MathContext DOWN = new MathContext(DIGITS + 9, RoundingMode.FLOOR);
  private static final int TERMS = 18;
  private static final BigDecimal OF_TWO = nearOne(Rational.of(2));

  private Logarithm() {}

  /** A positive number of nine digits that is at most ln(value) / divisor, for a value above 1. */
  public static BigDecimal lowerBound(Rational value, int divisor) {
    int halvings = value.numerator().divide(value.denominator()).bitLength() - 1;
    Rational rest = value.over(Rational.of(2).pow(halvings));
    return OF_TWO
        .multiply(BigDecimal.valueOf(halvings))
        .add(nearOne(rest))
        .divide(BigDecimal.valueOf(divisor), new MathContext(DIGITS, RoundingMode.FLOOR))
        .stripTrailingZeros();
  }

  /**
   * ln x = 2 (t + t^3/3 + t^5/5 + ...) with t = (x - 1)/(x + 1), for x in [1, 2]. No term is
   * negative, so both stopping early and rounding down err downwards.
   */
  private static BigDecimal nearOne(Rational x) {
    BigDecimal t =
        x.minus(Rational.ONE)
            .over(x.plus(Rational.ONE))
            .round(DOWN.getPrecision(), RoundingMode.FLOOR);
    BigDecimal square = t.multiply(t, DOWN);
    BigDecimal power = t;
    BigDecimal sum = BigDecimal.ZERO;
    for (int k = 0; k < TERMS; k++) {
      sum = sum.add(power.divide(BigDecimal.valueOf(2L * k + 1), DOWN), DOWN);
      power = power.multiply(square, DOWN);
    }
    return sum.add(sum);
  }
}
