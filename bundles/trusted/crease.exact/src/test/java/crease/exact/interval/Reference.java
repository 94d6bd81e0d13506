package crease.exact.interval;

import ch.obermuhlner.math.big.BigDecimalMath;
import crease.exact.Interval;
import crease.exact.Rational;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Each function as we enclose it, and as the independent library big-math computes it. */
enum Reference {
  SQRT,
  EXP,
  LOG,
  SIN,
  COS,
  TAN,
  TANH,
  ATAN;

  /** Values are asked for to twice as many digits, and believed to so many. */
  private static final int DIGITS = 100;

  private static final Rational DOUBT = Rational.parse("1e-" + DIGITS);

  static final Rational PI = Rational.of(BigDecimalMath.pi(new MathContext(2 * DIGITS)));

  Range of(Range u) {
    return switch (this) {
      case SQRT -> u.sqrt();
      case EXP -> u.exp();
      case LOG -> u.log();
      case SIN -> u.sin();
      case COS -> u.cos();
      case TAN -> u.tan();
      case TANH -> u.tanh();
      case ATAN -> u.atan();
    };
  }

  Interval of(Interval u, int bits) {
    return switch (this) {
      case SQRT -> Elementary.sqrt(u, bits);
      case EXP -> Elementary.exp(u, bits);
      case LOG -> Elementary.log(u, bits);
      case SIN -> Elementary.sin(u, bits);
      case COS -> Elementary.cos(u, bits);
      case TAN -> Elementary.tan(u, bits);
      case TANH -> Elementary.tanh(u, bits);
      case ATAN -> Elementary.atan(u, bits);
    };
  }

  /** The library's value. It loses as many digits as a large or small argument has zeros. */
  Rational at(Rational u) {
    BigDecimal rough = u.round(1, RoundingMode.DOWN);
    MathContext digits = new MathContext(2 * DIGITS + Math.abs(rough.scale()));
    BigDecimal x = u.round(digits.getPrecision(), RoundingMode.HALF_EVEN);
    return Rational.of(
        switch (this) {
          case SQRT -> BigDecimalMath.sqrt(x, digits);
          case EXP -> BigDecimalMath.exp(x, digits);
          case LOG -> BigDecimalMath.log(x, digits);
          case SIN -> BigDecimalMath.sin(x, digits);
          case COS -> BigDecimalMath.cos(x, digits);
          case TAN -> BigDecimalMath.tan(x, digits);
          case TANH -> BigDecimalMath.tanh(x, digits);
          case ATAN -> BigDecimalMath.atan(x, digits);
        });
  }

  /** Whether an enclosure holds a value of the library's, as far as its digits are believed. */
  static boolean holds(Interval enclosure, Rational value) {
    Rational doubt = value.abs().times(DOUBT);
    return !enclosure.low().isAbove(value.plus(doubt))
        && !enclosure.high().isBelow(value.minus(doubt));
  }
}
