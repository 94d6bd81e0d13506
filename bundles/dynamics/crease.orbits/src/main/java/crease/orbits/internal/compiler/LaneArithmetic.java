package crease.orbits.internal.compiler;

/**
 * The choices of {@link Arithmetic} without branches, so that a loop of them can become vector
 * instructions. Each gives the same number as its namesake, or else NaN: on a border, or beside an
 * operand that is not finite. The caller then follows that orbit alone.
 */
final class LaneArithmetic {
  private LaneArithmetic() {}

  static double divide(double u, double v) {
    double quotient = u / v;
    return quotient + 0 * quotient;
  }

  static double side(double u) {
    return u / Math.abs(u);
  }

  static double sign(double u) {
    return side(u);
  }

  static double less(double u, double v) {
    return 0.5 + 0.5 * side(v - u);
  }

  static double atMost(double u, double v) {
    return less(u, v);
  }

  static double select(double condition, double then, double otherwise) {
    return condition * then + (1 - condition) * otherwise;
  }

  static double chain(double outer, double inner) {
    return outer * inner;
  }
}
