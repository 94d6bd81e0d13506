package crease.exact;

import java.math.BigInteger;

/** What fractions need of integers beyond {@link BigInteger}. */
final class Integers {
  private static final int DOUBLE_BITS = 53;

  private Integers() {}

  /** The least common multiple of the stored denominators, which may not be in lowest terms. */
  static BigInteger denominator(Rational... values) {
    BigInteger common = values[0].denominator;
    for (int i = 1; i < values.length; i++) {
      common = leastMultiple(common, values[i].denominator);
    }
    return common;
  }

  /** The least common multiple of two positive integers. */
  static BigInteger leastMultiple(BigInteger a, BigInteger b) {
    if (a.equals(b) || b.equals(BigInteger.ONE)) {
      return a;
    }
    return a.equals(BigInteger.ONE) ? b : times(a, over(b, Gcd.of(a, b)));
  }

  /** A product, which is not worked out if a factor is 1. */
  static BigInteger times(BigInteger a, BigInteger b) {
    if (b.equals(BigInteger.ONE)) {
      return a;
    }
    return a.equals(BigInteger.ONE) ? b : a.multiply(b);
  }

  /** As {@link BigInteger#divide}, but quicker on short numbers. */
  static BigInteger over(BigInteger a, BigInteger b) {
    if (b.equals(BigInteger.ONE)) {
      return a;
    }
    return a.bitLength() < Long.SIZE - 1 && b.bitLength() < Long.SIZE - 1
        ? BigInteger.valueOf(a.longValue() / b.longValue())
        : a.divide(b);
  }

  /** The numerator of a value written over a multiple of its own denominator. */
  static BigInteger numerator(Rational value, BigInteger denominator) {
    return denominator.equals(value.denominator)
        ? value.numerator
        : times(value.numerator, over(denominator, value.denominator));
  }

  /** The double nearest to a quotient whose denominator is positive. */
  static double quotient(BigInteger numerator, BigInteger denominator) {
    if (numerator.bitLength() <= DOUBLE_BITS && denominator.bitLength() <= DOUBLE_BITS) {
      return numerator.doubleValue() / denominator.doubleValue();
    }
    int shift = DOUBLE_BITS + 8 - numerator.bitLength() + denominator.bitLength();
    BigInteger top = numerator.abs().shiftLeft(Math.max(shift, 0));
    BigInteger[] parts = top.divideAndRemainder(denominator.shiftLeft(Math.max(-shift, 0)));
    // A remainder sets the lowest bit (a sticky bit), so the conversion below rounds correctly.
    BigInteger sticky = parts[1].signum() == 0 ? parts[0] : parts[0].setBit(0);
    return numerator.signum() * Math.scalb(sticky.doubleValue(), -shift);
  }
}
