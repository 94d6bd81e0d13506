package crease.cycles.internal.smooth;

import crease.exact.Rational;
import crease.exact.interval.Range;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes an enclosed number with no more digits than are known. */
public final class Decimals {
  private Decimals() {}

  /** The number in a range that has the fewest decimal digits, or one of those. */
  public static Rational within(Range range) {
    if (range.hasZero()) {
      return Rational.ZERO;
    }
    BigDecimal low = new BigDecimal(range.low());
    BigDecimal high = new BigDecimal(range.high());
    if (range.isPoint()) {
      return Rational.of(low);
    }
    BigDecimal width = high.subtract(low);
    BigDecimal middle = low.add(high).multiply(new BigDecimal("0.5"));
    // The last of so many places is worth more than the width, and the next is not.
    int places = width.scale() - width.precision();
    BigDecimal coarse = middle.setScale(places, RoundingMode.HALF_EVEN);
    return Rational.of(
        low.compareTo(coarse) <= 0 && coarse.compareTo(high) <= 0
            ? coarse
            : middle.setScale(places + 1, RoundingMode.HALF_EVEN));
  }
}
