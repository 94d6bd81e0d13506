package crease.model.formula;

/** What a {@link Term} does with its operands, which are called u, v and w here. */
public enum Operation {
  NUMBER,
  PI,
  VARIABLE,
  PARAMETER,
  /** Has no value, and its text says why. */
  UNDEFINED,
  ADD,
  SUBTRACT,
  MULTIPLY,
  /** Undefined if v = 0. */
  DIVIDE,
  NEGATE,
  /** Undefined if u = 0 and v &lt; 0, or if u &lt; 0 and v is not whole. 0^0 is 1. */
  POWER,
  /** Undefined if u &lt; 0. */
  SQRT,
  EXP,
  /** The natural logarithm; undefined if u &lt;= 0. */
  LOG,
  SIN,
  COS,
  TAN,
  TANH,
  ATAN,
  /** -u if u &lt;= 0, and else u. */
  ABS,
  /** u if u &lt;= v, and else v. */
  MIN,
  /** v if u &lt;= v, and else u. */
  MAX,
  /** -1, 0 or 1. */
  SIGN,
  FLOOR,
  /** u - v floor(u / v), which lies in [0, v) for a positive v; undefined if v = 0. */
  MOD,
  /** v if the condition u holds, and else w. The other of the two may be undefined. */
  IF,
  /** The condition u &lt; v. */
  LESS,
  /** The condition u &lt;= v. */
  AT_MOST,
  /** If u fails, v may be undefined. */
  AND,
  /** If u holds, v may be undefined. */
  OR,
  NOT;

  /** Whether the result is true or false, rather than a number. */
  public boolean isCondition() {
    return switch (this) {
      case LESS, AT_MOST, AND, OR, NOT -> true;
      default -> false;
    };
  }

  /** Whether the result can jump while the operands move smoothly. */
  boolean jumps() {
    return this == SIGN || this == FLOOR || this == MOD || isCondition();
  }
}
