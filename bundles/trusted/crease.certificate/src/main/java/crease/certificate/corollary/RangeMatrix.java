package crease.certificate.corollary;

import crease.exact.interval.Range;
import java.util.Arrays;

/**
 * The square matrices whose entries lie in some ranges. Each result holds for all of them, and an
 * overflow throws an {@link ArithmeticException}.
 */
final class RangeMatrix {
  interface Entries {
    Range at(int row, int column);
  }

  /** The rounds of the power method that shape the weights of {@link #norm}. */
  private static final int ROUNDS = 6;

  /** No weight is smaller than this, where they add up to 1. */
  private static final double LEAST_WEIGHT = 1e-30;

  private final int n;
  private final Range[][] entries;

  private RangeMatrix(Range[][] entries) {
    this.n = entries.length;
    this.entries = entries;
  }

  static RangeMatrix of(int n, Entries source) {
    Range[][] entries = new Range[n][n];
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        entries[a][b] = source.at(a, b);
      }
    }
    return new RangeMatrix(entries);
  }

  int size() {
    return n;
  }

  /** For guesses only. */
  double middle(int row, int column) {
    return entries[row][column].middle();
  }

  RangeMatrix transposed() {
    return of(n, (a, b) -> entries[b][a]);
  }

  RangeMatrix plus(RangeMatrix other) {
    return of(n, (a, b) -> entries[a][b].plus(other.entries[a][b]));
  }

  RangeMatrix times(Range factor) {
    return of(n, (a, b) -> entries[a][b].times(factor));
  }

  RangeMatrix times(RangeMatrix other) {
    return of(n, (a, b) -> other.dotColumn(entries[a], b, n));
  }

  /** The inverse of the matrix that this has on and below its diagonal, by forward substitution. */
  RangeMatrix lowerInverse() {
    RangeMatrix inverse = new RangeMatrix(new Range[n][n]);
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        Range unit = a == b ? Range.ONE : Range.ZERO;
        inverse.entries[a][b] = unit.minus(inverse.dotColumn(entries[a], b, a)).over(entries[a][a]);
      }
    }
    return inverse;
  }

  /**
   * A bound on how much any of the matrices M stretches a Euclidean length. Its square is the
   * spectral radius of M^T M, which is at most that of any G that bounds its entries in size. And
   * that is at most the greatest (G w)_a / w_a, for any positive weights w (Collatz).
   */
  double norm() {
    RangeMatrix gram = transposed().times(this);
    RangeMatrix sizes = of(n, (a, b) -> Range.of(gram.entries[a][b].magnitude()));
    Range[] weights = sizes.perronWeights();
    double most = 0;
    for (int a = 0; a < n; a++) {
      Range sum = Range.ZERO;
      for (int b = 0; b < n; b++) {
        sum = sum.plus(sizes.entries[a][b].times(weights[b]));
      }
      most = Math.max(most, sum.over(weights[a]).high());
    }
    return Range.of(most).sqrt().high();
  }

  /** Positive numbers near the leading eigenvector of a matrix that has no negative entry. */
  private Range[] perronWeights() {
    double[] weights = new double[n];
    Arrays.fill(weights, 1);
    for (int round = 0; round < ROUNDS; round++) {
      double[] image = new double[n];
      double total = Double.MIN_NORMAL;
      for (int a = 0; a < n; a++) {
        for (int b = 0; b < n; b++) {
          image[a] += entries[a][b].high() * weights[b];
        }
        total += image[a];
      }
      for (int a = 0; a < n; a++) {
        weights[a] = Math.max(LEAST_WEIGHT, image[a] / total);
      }
    }
    Range[] exact = new Range[n];
    Arrays.setAll(exact, a -> Range.of(weights[a]));
    return exact;
  }

  /** The product of a row and one of these columns, over their first entries. */
  private Range dotColumn(Range[] row, int column, int length) {
    Range sum = Range.ZERO;
    for (int k = 0; k < length; k++) {
      sum = sum.plus(row[k].times(entries[k][column]));
    }
    return sum;
  }
}
