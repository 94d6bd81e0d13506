package crease.cycles;

import crease.exact.Rational;
import java.math.RoundingMode;
import java.util.List;

/** Exact values as the numbers of JSON and CSV. */
final class Rounded {
  private static final int DIGITS = 17;

  private Rounded() {}

  static List<Number> of(List<Rational> point) {
    return point.stream().map(Rounded::of).toList();
  }

  static List<Number> of(Multipliers.Root root) {
    return List.of(of(Rational.of(root.real())), of(Rational.of(root.imaginary())));
  }

  /** The nearest double, or a decimal where doubles overflow or lose digits. */
  private static Number of(Rational value) {
    double near = value.toDouble();
    if (value.signum() == 0 || (Double.isFinite(near) && Math.abs(near) >= Double.MIN_NORMAL)) {
      return near;
    }
    return value.round(DIGITS, RoundingMode.HALF_EVEN);
  }
}
