package crease.figure;

import crease.exact.Rational;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Turns what a pointer gives into a number that a user might have typed. */
public final class ShortDecimals {
  private ShortDecimals() {}

  /** The nearest multiple of the largest power of ten that is at most a positive grain. */
  public static Rational round(Rational value, Rational grain) {
    BigDecimal leading = grain.round(1, RoundingMode.DOWN);
    int places = leading.scale() - leading.precision() + 1;
    return Rational.of(
        new BigDecimal(value.numerator())
            .divide(new BigDecimal(value.denominator()), places, RoundingMode.HALF_EVEN));
  }
}
