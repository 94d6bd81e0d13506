package crease.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/**
 * One result of a measure, under its name in CSV. Every value is a double, and NaN means that it
 * does not apply. Numbers are written to {@link #DIGITS} significant digits.
 *
 * @param words if not empty, each value is an index into these, and is written as that word
 */
public record Column(String name, List<String> words) {
  /** A decimal of this many significant digits survives the trip through a double. */
  public static final int DIGITS = 15;

  private static final MathContext PRECISION = new MathContext(DIGITS, RoundingMode.HALF_EVEN);

  public Column {
    words = List.copyOf(words);
  }

  public static Column ofNumbers(String name) {
    return new Column(name, List.of());
  }

  /** A value as text: empty if it does not apply. */
  public String text(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    if (!words.isEmpty()) {
      return words.get((int) value);
    }
    if (value == (int) value) {
      return Integer.toString((int) value);
    }
    return Double.isInfinite(value)
        ? Double.toString(value)
        : new BigDecimal(value).round(PRECISION).stripTrailingZeros().toString();
  }
}
