package crease.unfolding.internal;

import crease.exact.Interval;
import crease.exact.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/** The numbers within an interval that are shortest to write. */
final class ShortNumbers {
  private ShortNumbers() {}

  /** Of the {@link #decimal} and the fraction of least denominator, the one with fewer digits. */
  static Rational within(Interval range) {
    if (range.isPoint()) {
      return range.low();
    }
    Rational decimal = decimal(range);
    Rational fraction = fraction(range.low(), range.high());
    int length =
        fraction.numerator().toString().length() + fraction.denominator().toString().length();
    return length < new BigDecimal(decimal.toString()).stripTrailingZeros().precision()
        ? fraction
        : decimal;
  }

  /** A decimal of the fewest digits, or the one number of an interval that has no width. */
  static Rational decimal(Interval range) {
    if (range.isPoint() || range.low().signum() * range.high().signum() <= 0) {
      return range.isPoint() ? range.low() : Rational.ZERO;
    }
    return IntStream.iterate(1, digits -> digits + 1)
        .mapToObj(digits -> Rational.of(range.middle().round(digits, RoundingMode.HALF_EVEN)))
        .filter(near -> !near.isBelow(range.low()) && !near.isAbove(range.high()))
        .findFirst()
        .orElseThrow();
  }

  /** By the continued fraction that the two ends share. */
  private static Rational fraction(Rational low, Rational high) {
    if (low.signum() <= 0) {
      return high.signum() >= 0 ? Rational.ZERO : fraction(high.negate(), low.negate()).negate();
    }
    Rational whole = Rational.of(low.numerator().divide(low.denominator()), BigInteger.ONE);
    if (whole.equals(low) || !whole.plus(Rational.ONE).isAbove(high)) {
      return whole.equals(low) ? low : whole.plus(Rational.ONE);
    }
    Rational rest =
        fraction(Rational.ONE.over(high.minus(whole)), Rational.ONE.over(low.minus(whole)));
    return whole.plus(Rational.ONE.over(rest));
  }
}
