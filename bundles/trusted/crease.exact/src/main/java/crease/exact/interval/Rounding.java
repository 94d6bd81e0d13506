package crease.exact.interval;

import crease.exact.Rational;
import java.math.BigInteger;

/**
 * Directed rounding of doubles. Java rounds to the nearest, so the true result lies between the
 * computed one and a neighbour of it. Each method finds the exact sign of the error, and steps to
 * the neighbour if it must.
 *
 * <p>Operands are finite. "Down" gives the greatest double that is not above the true result, and
 * "up" the least that is not below it. Where there is none, they give an infinity.
 */
final class Rounding {
  private static final int FRACTION_BITS = 52;

  private Rounding() {}

  /**
   * If |a| is at least |b| and s is their rounded sum, then s - a and b - (s - a) are computed
   * without error, even among subnormals (Dekker's Fast2Sum). So the latter is a + b - s.
   */
  static double plusDown(double a, double b) {
    double sum = a + b;
    double error = Math.abs(a) >= Math.abs(b) ? b - (sum - a) : a - (sum - b);
    return error < 0 ? Math.nextDown(sum) : sum;
  }

  static double plusUp(double a, double b) {
    return -plusDown(-a, -b);
  }

  /** The rounded product p is too great if a b - p is negative. */
  static double timesDown(double a, double b) {
    double product = a * b;
    return isNegative(a, b, -product) ? Math.nextDown(product) : product;
  }

  static double timesUp(double a, double b) {
    return -timesDown(-a, b);
  }

  /** For a positive b, the rounded quotient q is too great if a - q b is negative. */
  static double overDown(double a, double b) {
    double quotient = a / b;
    return isNegative(-quotient, b, a) ? Math.nextDown(quotient) : quotient;
  }

  static double overUp(double a, double b) {
    return -overDown(-a, b);
  }

  /** The library's root r is only a guess. It is too great while a - r r is negative. */
  static double sqrtDown(double a) {
    double root = Math.sqrt(a);
    while (isNegative(-root, root, a)) {
      root = Math.nextDown(root);
    }
    return root;
  }

  static double sqrtUp(double a) {
    double root = Math.sqrt(a);
    while (isNegative(root, root, -a)) {
      root = Math.nextUp(root);
    }
    return root;
  }

  /**
   * Whether a b + c is negative, exactly. A fused multiply-add rounds once, which keeps the sign: a
   * negative number that underflows becomes -0. A true zero becomes +0 unless c is -0 (IEEE 754,
   * section 6.3), and adding 0 to c rules that out.
   */
  private static boolean isNegative(double a, double b, double c) {
    return Double.doubleToRawLongBits(Math.fma(a, b, c + 0.0)) < 0;
  }

  /** Steps down from a guess, which is at most one step off, comparing in rationals. */
  static double down(Rational value) {
    double bound = Math.min(value.toDouble(), Double.MAX_VALUE);
    while (Double.isFinite(bound) && exactly(bound).isAbove(value)) {
      bound = Math.nextDown(bound);
    }
    return bound;
  }

  static double up(Rational value) {
    return -down(value.negate());
  }

  /** A finite double is a whole number of at most 53 bits, times a power of 2. */
  static Rational exactly(double value) {
    if (value == 0) {
      return Rational.ZERO;
    }
    int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - FRACTION_BITS;
    long whole = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(whole);
    return Dyadic.rational(BigInteger.valueOf(whole >> zeros), exponent + zeros);
  }
}
