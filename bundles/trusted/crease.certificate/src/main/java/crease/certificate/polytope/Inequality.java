package crease.certificate.polytope;

import crease.exact.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An inequality as a {@link Row} of integers. A positive factor does not change it. */
final class Inequality {
  private static final int LONG_BITS = 62;

  private final BigInteger[] entries;
  private double @Nullable [] doubles;

  /** The {@link #bits}, or 0 until they are asked for. */
  private int longest;

  Inequality(BigInteger[] entries) {
    this.entries = entries;
  }

  static Inequality of(Row row, Work work) {
    work.measure(List.of(row));
    return new Inequality(coprime(row.entries()));
  }

  /**
   * The least integers in the proportions of some numbers. They do not depend on how the fractions
   * are held, so a certificate gets the same guesses in memory as when it is read from a file.
   */
  static BigInteger[] coprime(List<Rational> numbers) {
    return Rational.leastIntegers(numbers.toArray(Rational[]::new)).toArray(BigInteger[]::new);
  }

  int dimension() {
    return entries.length - 1;
  }

  BigInteger get(int place) {
    return entries[place];
  }

  /** This function plus a multiple of another. */
  Inequality plus(BigInteger factor, Inequality other) {
    BigInteger[] sum = entries.clone();
    for (int i = 0; i < sum.length && factor.signum() != 0; i++) {
      sum[i] = sum[i].add(factor.multiply(other.entries[i]));
    }
    return new Inequality(sum);
  }

  static Inequality zero(int dimension) {
    BigInteger[] zeros = new BigInteger[dimension + 1];
    Arrays.fill(zeros, BigInteger.ZERO);
    return new Inequality(zeros);
  }

  /** The least value of the function on the cube [-1, 1]^n. */
  BigInteger leastOnCube() {
    BigInteger least = entries[dimension()];
    for (int i = 0; i < dimension(); i++) {
      least = least.subtract(entries[i].abs());
    }
    return least;
  }

  /** The length of the longest entry. */
  int bits() {
    if (longest == 0) {
      int most = 0;
      for (BigInteger entry : entries) {
        most = Math.max(most, entry.bitLength());
      }
      longest = most;
    }
    return longest;
  }

  /** The entries divided by 2 to the power {@link #bits}, for the {@link Simplex}. */
  double[] doubles() {
    if (doubles == null) {
      doubles = scaled();
    }
    return doubles;
  }

  private double[] scaled() {
    int bits = bits();
    double[] scaled = new double[entries.length];
    for (int i = 0; i < entries.length; i++) {
      int dropped = Math.max(0, entries[i].bitLength() - LONG_BITS);
      scaled[i] = Math.scalb((double) entries[i].shiftRight(dropped).longValue(), dropped - bits);
    }
    return scaled;
  }
}
