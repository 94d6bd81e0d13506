package crease.certificate.polytope;

import crease.exact.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A square matrix of integers. */
final class IntegerMatrix {
  interface Entries {
    BigInteger at(int row, int column);
  }

  private final int n;
  private final BigInteger[][] entries;

  private IntegerMatrix(int n, Entries source) {
    this.n = n;
    this.entries = new BigInteger[n][n];
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        entries[a][b] = source.at(a, b);
      }
    }
  }

  static IntegerMatrix of(int n, Entries source) {
    return new IntegerMatrix(n, source);
  }

  /** Some matrices, each times one positive number that makes them whole. */
  record Cleared(List<IntegerMatrix> matrices, BigInteger factor) {
    /** The length of the longest entry, or of the factor. */
    int bits() {
      return matrices.stream().mapToInt(IntegerMatrix::bits).reduce(factor.bitLength(), Math::max);
    }
  }

  static Cleared cleared(List<List<Row>> matrices, Work work) {
    work.measure(matrices.stream().flatMap(List::stream).toList());
    int n = matrices.get(0).size();
    Rational[] all = new Rational[matrices.size() * n * n + 1];
    for (int k = 0; k < all.length - 1; k++) {
      all[k] = matrices.get(k / (n * n)).get(k / n % n).get(k % n);
    }
    all[all.length - 1] = Rational.ONE;
    List<BigInteger> whole = Rational.clearDenominators(all);
    return new Cleared(
        IntStream.range(0, matrices.size())
            .mapToObj(k -> of(n, (a, b) -> whole.get((k * n + a) * n + b)))
            .toList(),
        whole.get(all.length - 1));
  }

  IntegerMatrix plus(IntegerMatrix other) {
    return of(n, (a, b) -> entries[a][b].add(other.entries[a][b]));
  }

  IntegerMatrix minus(IntegerMatrix other) {
    return of(n, (a, b) -> entries[a][b].subtract(other.entries[a][b]));
  }

  IntegerMatrix times(BigInteger factor) {
    return of(n, (a, b) -> entries[a][b].multiply(factor));
  }

  /** The transpose of this, times another. */
  IntegerMatrix transposeTimes(IntegerMatrix other) {
    return of(n, (a, b) -> sum(k -> entries[k][a].multiply(other.entries[k][b])));
  }

  /** This plus its transpose. */
  IntegerMatrix symmetrised() {
    return of(n, (a, b) -> entries[a][b].add(entries[b][a]));
  }

  /** The absolute value of each entry. */
  IntegerMatrix abs() {
    return of(n, (a, b) -> entries[a][b].abs());
  }

  /** The diagonal matrix of the sums of the rows. */
  IntegerMatrix rowSums() {
    return of(n, (a, b) -> a == b ? sum(k -> entries[a][k]) : BigInteger.ZERO);
  }

  /** The length of the longest entry. */
  int bits() {
    return IntStream.range(0, n * n).map(k -> entries[k / n][k % n].bitLength()).max().orElse(0);
  }

  BigInteger determinant() {
    BigInteger[][] m = times(BigInteger.ONE).entries;
    BigInteger minor = BigInteger.ONE;
    for (int k = 0; k < n; k++) {
      // Adding a row to another leaves the determinant as it is.
      for (int j = k + 1; j < n && m[k][k].signum() == 0; j++) {
        for (int b = k; b < n; b++) {
          m[k][b] = m[k][b].add(m[j][b]);
        }
      }
      if (m[k][k].signum() == 0) {
        return BigInteger.ZERO;
      }
      minor = eliminate(m, k, minor);
    }
    return minor;
  }

  /**
   * How many eigenvalues of a symmetric matrix are positive. By Sylvester's law of inertia, as many
   * as the pivots of an elimination that treats rows and columns alike.
   */
  int positiveDirections() {
    BigInteger[][] m = times(BigInteger.ONE).entries;
    BigInteger minor = BigInteger.ONE;
    int positive = 0;
    for (int k = 0; k < n; k++) {
      for (int j = k + 1; j < n; j++) {
        // The second sum, if not the first, gives a pivot other than 0.
        while (m[k][k].signum() == 0 && m[k][j].signum() != 0) {
          addRowAndColumn(m, j, k);
        }
      }
      if (m[k][k].signum() != 0) {
        positive += m[k][k].signum() == minor.signum() ? 1 : 0;
        minor = eliminate(m, k, minor);
      }
    }
    return positive;
  }

  private void addRowAndColumn(BigInteger[][] m, int from, int to) {
    for (int b = to; b < n; b++) {
      m[to][b] = m[to][b].add(m[from][b]);
    }
    for (int a = to; a < n; a++) {
      m[a][to] = m[a][to].add(m[a][from]);
    }
  }

  /** One step of Bareiss's elimination, whose divisions are exact. It gives the next minor. */
  private BigInteger eliminate(BigInteger[][] m, int k, BigInteger minor) {
    for (int a = k + 1; a < n; a++) {
      for (int b = k + 1; b < n; b++) {
        m[a][b] = m[a][b].multiply(m[k][k]).subtract(m[a][k].multiply(m[k][b])).divide(minor);
      }
    }
    return m[k][k];
  }

  private BigInteger sum(IntFunction<BigInteger> term) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < n; k++) {
      sum = sum.add(term.apply(k));
    }
    return sum;
  }
}
