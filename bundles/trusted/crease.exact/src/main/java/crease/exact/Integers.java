package crease.exact;

import java.math.BigInteger;

/** What fractions need of integers beyond {@link BigInteger}. */
final class Integers {
  private static final int DOUBLE_BITS = 53;

  private Integers() {}

  /** As {@link BigInteger#gcd}, but much faster on small numbers and on powers of ten. */
  static BigInteger gcd(BigInteger first, BigInteger second) {
    if (first.bitLength() > 62 || second.bitLength() > 62) {
      return first.signum() == 0 || second.signum() == 0
          ? first.gcd(second)
          : largeGcd(first, second);
    }
    long a = Math.abs(first.longValue());
    long b = Math.abs(second.longValue());
    while (b != 0) {
      long remainder = a % b;
      a = b;
      b = remainder;
    }
    return BigInteger.valueOf(a);
  }

  private static BigInteger largeGcd(BigInteger first, BigInteger second) {
    BigInteger a = first.abs().shiftRight(first.getLowestSetBit());
    BigInteger b = second.abs().shiftRight(second.getLowestSetBit());
    int twos = Math.min(first.getLowestSetBit(), second.getLowestSetBit());
    return a.min(b).gcd(a.max(b).mod(a.min(b))).shiftLeft(twos);
  }

  /** The least common multiple of the stored denominators, which may not be in lowest terms. */
  static BigInteger denominator(Rational... values) {
    BigInteger common = values[0].denominator;
    for (Rational value : values) {
      if (!value.denominator.equals(common)) {
        common = common.multiply(value.denominator.divide(gcd(common, value.denominator)));
      }
    }
    return common;
  }

  /** The numerator of a value written over a multiple of its own denominator. */
  static BigInteger numerator(Rational value, BigInteger denominator) {
    return denominator.equals(value.denominator)
        ? value.numerator
        : value.numerator.multiply(denominator.divide(value.denominator));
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
