package crease.orbits.internal.compiler;

import java.util.Locale;

/**
 * What a {@link Node} does. One that is no instruction of the JVM calls the method of its name in
 * {@link Arithmetic}, or in {@link LaneArithmetic} if it is a choice.
 */
enum Primitive {
  LITERAL,
  PARAMETER,
  INPUT,
  ADD,
  SUBTRACT,
  MULTIPLY,
  /** The JVM's division, for which a divisor of 0 is no fault. */
  QUOTIENT,
  NEGATE,
  DIVIDE,
  SIDE,
  SIGN,
  LESS,
  AT_MOST,
  SELECT,
  CHAIN,
  ABS,
  MIN,
  MAX,
  FLOOR,
  SQRT,
  INWARD,
  POWER,
  POWER_SLOPE,
  POWER_GROWTH,
  EXP,
  LOG,
  SIN,
  COS,
  TAN,
  TANH,
  TANH_SLOPE,
  ATAN;

  /** Whether {@link LaneArithmetic} has a form of it without branches. */
  boolean isChoice() {
    return switch (this) {
      case DIVIDE, SIDE, SIGN, LESS, AT_MOST, SELECT, CHAIN -> true;
      default -> false;
    };
  }

  /** The name of its method: AT_MOST calls atMost. */
  String method() {
    StringBuilder method = new StringBuilder();
    for (String word : name().split("_", -1)) {
      String lower = word.toLowerCase(Locale.ROOT);
      method.append(method.isEmpty() ? lower : word.charAt(0) + lower.substring(1));
    }
    return method.toString();
  }
}
