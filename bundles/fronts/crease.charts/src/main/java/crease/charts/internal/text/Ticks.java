package crease.charts.internal.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.data.Range;

/** The ways to mark an axis. */
public enum Ticks {
  /** At the multiples of 1, 2 or 5 times a power of ten. */
  DECIMAL,
  /** At the multiples of a quarter of pi. */
  ANGLE,
  /** At powers of ten, on an axis whose values are their logarithms. */
  LOGARITHM,
  /** At round whole numbers, on an axis whose values are their base-10 logarithms. */
  COUNT;

  private static final List<String> QUARTERS = List.of("0", "π/4", "π/2", "3π/4", "π");
  private static final int LONGEST_PLAIN = 5;

  /** A place on an axis, and what is written there. */
  public record Tick(double value, String label) {}

  /** About {@code most} ticks or fewer, in increasing order. */
  public List<Tick> within(Range range, int most) {
    return switch (this) {
      case DECIMAL -> decimal(range, most);
      case ANGLE -> range.getLength() < Math.PI / 2 ? decimal(range, most) : quarters(range);
      case LOGARITHM -> powers(range, most);
      case COUNT -> counts(range, most);
    };
  }

  private static List<Tick> decimal(Range range, int most) {
    return multiples(range, range.getLength() / most).stream()
        .map(value -> new Tick(value.doubleValue(), label(value)))
        .toList();
  }

  private static List<Tick> quarters(Range range) {
    return IntStream.range(0, QUARTERS.size())
        .mapToObj(i -> new Tick(i * Math.PI / 4, QUARTERS.get(i)))
        .filter(tick -> range.contains(tick.value()))
        .toList();
  }

  /** Every whole number if they are few, and else 1, 2, 3 and 5 times the powers of ten. */
  private static List<Tick> counts(Range range, int most) {
    int low = (int) Math.round(Math.pow(10, range.getLowerBound()));
    int high = (int) Math.round(Math.pow(10, range.getUpperBound()));
    List<Tick> all =
        IntStream.rangeClosed(low, high)
            .mapToObj(n -> new Tick((float) StrictMath.log10(n), Integer.toString(n)))
            .filter(tick -> range.contains(tick.value()))
            .toList();
    List<Tick> round = all.stream().filter(tick -> tick.label().matches("[1235]0*")).toList();
    if (all.size() <= most) {
      return all;
    }
    return round.size() > 1 ? round : List.of(all.get(0), all.get(all.size() - 1));
  }

  private static List<Tick> powers(Range range, int most) {
    return multiples(range, Math.max(1, range.getLength() / most)).stream()
        .map(n -> new Tick(n.intValue(), label(BigDecimal.ONE.scaleByPowerOfTen(n.intValue()))))
        .toList();
  }

  /** The multiples, within the range, of the first round step that is at least {@code least}. */
  private static List<BigDecimal> multiples(Range range, double least) {
    if (!(least > 0 && Double.isFinite(least))) {
      return List.of();
    }
    int exponent = (int) Math.floor(Math.log10(least));
    BigDecimal step =
        IntStream.of(1, 2, 5, 10, 20)
            .mapToObj(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent))
            .filter(round -> round.doubleValue() >= least)
            .findFirst()
            .orElseThrow();
    BigDecimal first =
        BigDecimal.valueOf(range.getLowerBound())
            .divide(step, 0, RoundingMode.CEILING)
            .multiply(step);
    BigDecimal last = BigDecimal.valueOf(range.getUpperBound());
    return Stream.iterate(first, value -> value.compareTo(last) <= 0, step::add).toList();
  }

  private static String label(BigDecimal value) {
    BigDecimal number = value.stripTrailingZeros();
    int exponent = number.precision() - number.scale() - 1;
    if (Math.abs(exponent) < LONGEST_PLAIN) {
      return number.toPlainString().replace('-', '−');
    }
    String digits = number.scaleByPowerOfTen(-exponent).toPlainString().replace('-', '−');
    StringBuilder label = new StringBuilder(digits.equals("1") ? "10" : digits + "×10");
    for (char c : Integer.toString(exponent).toCharArray()) {
      label.append("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".charAt("-0123456789".indexOf(c)));
    }
    return label.toString();
  }
}
