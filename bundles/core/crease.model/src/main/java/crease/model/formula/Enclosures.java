package crease.model.formula;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.exact.interval.Elementary;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;

/**
 * Interval arithmetic in rationals. A result holds the value of its operation for every choice of
 * numbers from the operands. Arithmetic on points is exact, and all rounding is outwards, in {@link
 * #rounded} and {@link Elementary}.
 */
public final class Enclosures {
  /** The ends of an interval that is not a point are rounded to so many digits. */
  private static final int WORKING_DIGITS = 60;

  /** The precision of elementary functions, some three digits more than are kept. */
  private static final int BITS = 210;

  /** No numerator or denominator may have more bits than this, some 10,000 digits. */
  private static final int MOST_BITS = 33_000;

  private static final Rational NARROW = Rational.parse("1e-20");
  private static final Interval ONE = Interval.of(Rational.ONE);

  private Enclosures() {}

  /**
   * Encloses a term, given its operands. A condition is 1 if it holds, 0 if it fails, and 0:1 if
   * that cannot be told.
   *
   * @throws ArithmeticException if it may be undefined, or its numbers would be too long
   * @throws IllegalArgumentException for a variable or a parameter
   */
  public static Interval apply(Term term, List<Interval> operands) {
    return switch (term.operation()) {
      case NUMBER -> Interval.of(term.number());
      case PI -> rounded(Elementary.pi(BITS), WORKING_DIGITS);
      case UNDEFINED -> throw new ArithmeticException(term.text());
      case VARIABLE, PARAMETER -> throw new IllegalArgumentException(term + " has no set value");
      case IF -> choice(operands.get(0), operands.get(1), operands.get(2));
      default ->
          operands.size() == 1
              ? unary(term.operation(), operands.get(0))
              : binary(term.operation(), operands.get(0), operands.get(1));
    };
  }

  private static Interval unary(Operation operation, Interval u) {
    return switch (operation) {
      case NEGATE -> negate(u);
      case ABS -> abs(u);
      case SIGN -> new Interval(Rational.of(u.low().signum()), Rational.of(u.high().signum()));
      case FLOOR -> new Interval(floor(u.low()), floor(u.high()));
      case NOT -> minus(ONE, u);
      case SQRT -> Elementary.sqrt(u, BITS);
      default -> rounded(transcendental(operation, u), WORKING_DIGITS);
    };
  }

  private static Interval transcendental(Operation operation, Interval u) {
    return switch (operation) {
      case EXP -> Elementary.exp(u, BITS);
      case LOG -> Elementary.log(u, BITS);
      case TANH -> Elementary.tanh(u, BITS);
      case ATAN -> Elementary.atan(u, BITS);
      case SIN -> Elementary.sin(u, BITS);
      case COS -> Elementary.cos(u, BITS);
      case TAN -> Elementary.tan(u, BITS);
      default -> throw new IllegalArgumentException(operation + " does not take one operand");
    };
  }

  private static Interval binary(Operation operation, Interval u, Interval v) {
    return switch (operation) {
      case ADD -> plus(u, v);
      case SUBTRACT -> minus(u, v);
      case MULTIPLY -> times(u, v);
      case DIVIDE -> over(u, v);
      case POWER -> power(u, v);
      case MIN, AND -> new Interval(u.low().min(v.low()), u.high().min(v.high()));
      case MAX, OR -> new Interval(u.low().max(v.low()), u.high().max(v.high()));
      case MOD -> minus(u, times(v, unary(Operation.FLOOR, over(u, v))));
      case LESS -> truth(u.high().isBelow(v.low()), u.low().isBelow(v.high()));
      case AT_MOST -> truth(!u.high().isAbove(v.low()), !u.low().isAbove(v.high()));
      default -> throw new IllegalArgumentException(operation + " does not take two operands");
    };
  }

  private static Interval truth(boolean surely, boolean possibly) {
    return new Interval(Rational.of(surely ? 1 : 0), Rational.of(possibly ? 1 : 0));
  }

  private static Interval choice(Interval condition, Interval then, Interval otherwise) {
    if (!condition.isPoint()) {
      return hull(then, otherwise);
    }
    return condition.low().signum() > 0 ? then : otherwise;
  }

  public static Interval plus(Interval u, Interval v) {
    return between(u.low().plus(v.low()), u.high().plus(v.high()));
  }

  public static Interval minus(Interval u, Interval v) {
    return plus(u, negate(v));
  }

  public static Interval times(Interval u, Interval v) {
    Rational low = u.low().times(v.low());
    Rational high = low;
    for (Rational a : u.ends()) {
      for (Rational b : v.ends()) {
        Rational product = a.times(b);
        low = low.min(product);
        high = high.max(product);
      }
    }
    return between(low, high);
  }

  /**
   * The quotient.
   *
   * @throws ArithmeticException if the divisor holds 0
   */
  public static Interval over(Interval u, Interval v) {
    if (v.low().signum() * v.high().signum() <= 0) {
      throw new ArithmeticException(v.isPoint() ? "division by zero" : "a divisor may be zero");
    }
    return times(u, new Interval(Rational.ONE.over(v.high()), Rational.ONE.over(v.low())));
  }

  /** The greatest whole number that is not above a number. */
  public static Rational floor(Rational value) {
    BigInteger below = value.numerator().subtract(value.numerator().mod(value.denominator()));
    return Rational.of(below, value.denominator());
  }

  /** Whether an interval is at most 1e-20 wide, or that share of its size if that is above 1. */
  public static boolean isNarrow(Interval u) {
    return !u.width().isAbove(NARROW.times(abs(u).high().max(Rational.ONE)));
  }

  /** An interval that holds this one and has ends of so many digits. A point stays as it is. */
  public static Interval rounded(Interval u, int digits) {
    return u.isPoint()
        ? u
        : new Interval(
            Rational.of(u.low().round(digits, RoundingMode.FLOOR)),
            Rational.of(u.high().round(digits, RoundingMode.CEILING)));
  }

  private static Interval negate(Interval u) {
    return new Interval(u.high().negate(), u.low().negate());
  }

  private static Interval abs(Interval u) {
    Rational near = u.low().max(u.high().negate()).max(Rational.ZERO);
    return new Interval(near, u.low().abs().max(u.high().abs()));
  }

  private static Interval hull(Interval u, Interval v) {
    return new Interval(u.low().min(v.low()), u.high().max(v.high()));
  }

  private static Interval power(Interval u, Interval v) {
    if (v.isPoint() && v.low().denominator().equals(BigInteger.ONE)) {
      Interval raised = wholePower(u, v.low().numerator().abs());
      return v.low().signum() < 0 ? over(ONE, raised) : raised;
    }
    if (v.equals(Interval.of(Rational.of(1, 2)))) {
      return unary(Operation.SQRT, u);
    }
    if (u.low().signum() == 0 && v.low().signum() > 0) {
      return u.isPoint() ? u : hull(Interval.of(Rational.ZERO), power(Interval.of(u.high()), v));
    }
    if (u.low().signum() <= 0) {
      throw new ArithmeticException("a power needs a positive base or a whole exponent");
    }
    return unary(Operation.EXP, times(v, unary(Operation.LOG, u)));
  }

  private static Interval wholePower(Interval u, BigInteger exponent) {
    Interval result = ONE;
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      result = times(abs(result), abs(result));
      result = exponent.testBit(bit) ? times(result, u) : result;
    }
    return result;
  }

  private static Interval between(Rational low, Rational high) {
    return rounded(new Interval(lowestTerms(low), lowestTerms(high)), WORKING_DIGITS);
  }

  private static Rational lowestTerms(Rational value) {
    BigInteger numerator = value.numerator();
    BigInteger denominator = value.denominator();
    if (Math.max(numerator.bitLength(), denominator.bitLength()) > MOST_BITS) {
      throw new ArithmeticException("a number would have more than 10,000 digits");
    }
    return Rational.of(numerator, denominator);
  }
}
