package crease.exact;

import java.math.BigInteger;

/** Greatest common divisors, several times as fast as {@link BigInteger#gcd} on short numbers. */
final class Gcd {
  /** Numbers of so many bits are worked on as longs. */
  private static final int SHORT = 62;

  /** Euclid's steps on the leading bits go on while the remainder has more than half of them. */
  private static final long LEAST_LEADING = 1L << (SHORT / 2 + 1);

  private Gcd() {}

  /**
   * Lehmer's method: Euclid's steps are worked out on the leading bits, and applied many at once.
   * They make up an integer matrix of determinant 1 or -1. That keeps the divisors of the pair,
   * whether or not the leading bits gave the right quotients.
   */
  static BigInteger of(BigInteger first, BigInteger second) {
    BigInteger a = first.abs().max(second.abs());
    BigInteger b = first.abs().min(second.abs());
    while (b.bitLength() > SHORT) {
      int shift = a.bitLength() - SHORT;
      long[] m = steps(a.shiftRight(shift).longValue(), b.shiftRight(shift).longValue());
      BigInteger c = combine(m[0], a, m[1], b);
      BigInteger d = combine(m[2], a, m[3], b);
      BigInteger larger = c.max(d);
      boolean helped = larger.compareTo(a) < 0;
      BigInteger smaller = helped ? c.min(d) : a.mod(b);
      a = helped ? larger : b;
      b = smaller;
    }
    if (b.signum() == 0) {
      return a;
    }
    BigInteger rest = a.bitLength() > SHORT ? a.mod(b) : a;
    return BigInteger.valueOf(of(rest.longValue(), b.longValue()));
  }

  /** The rows of the matrix of Euclid's first steps. No entry exceeds a / LEAST_LEADING in size. */
  private static long[] steps(long first, long second) {
    long a = first;
    long b = second;
    long[] m = {1, 0, 0, 1};
    while (b >= LEAST_LEADING) {
      long quotient = a / b;
      long rest = a - quotient * b;
      a = b;
      b = rest;
      for (int column = 0; column < 2; column++) {
        long below = m[column] - quotient * m[column + 2];
        m[column] = m[column + 2];
        m[column + 2] = below;
      }
    }
    return m;
  }

  private static BigInteger combine(long p, BigInteger a, long q, BigInteger b) {
    return a.multiply(BigInteger.valueOf(p)).add(b.multiply(BigInteger.valueOf(q))).abs();
  }

  /** Stein's method, for numbers that are not negative. */
  private static long of(long first, long second) {
    if (first == 0 || second == 0) {
      return first | second;
    }
    long a = first >> Long.numberOfTrailingZeros(first);
    long b = second >> Long.numberOfTrailingZeros(second);
    while (a != b && a != 1) {
      long difference = Math.abs(a - b);
      a = Math.min(a, b);
      b = difference >> Long.numberOfTrailingZeros(difference);
    }
    return a << Long.numberOfTrailingZeros(first | second);
  }
}
