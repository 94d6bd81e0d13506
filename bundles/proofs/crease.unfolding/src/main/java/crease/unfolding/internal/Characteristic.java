package crease.unfolding.internal;

import crease.exact.interval.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The characteristic polynomial of a matrix A of ranges, by the method of Faddeev and LeVerrier. It
 * is t^n - c1 t^(n-1) + c2 t^(n-2) - ..., so c1 is the trace and cn the determinant.
 */
final class Characteristic {
  private final List<Range> coefficients = new ArrayList<>();

  /** The adjugate of I - A. */
  private final Range[][] adjugate;

  /** The determinant of I - A. */
  private final Range atOne;

  /** For the first n columns of n rows. */
  Characteristic(Range[][] matrix) {
    int n = matrix.length;
    Range[][] product = new Range[n][n];
    this.adjugate = new Range[n][n];
    Stream.of(product, adjugate)
        .flatMap(Arrays::stream)
        .forEach(row -> Arrays.fill(row, Range.ZERO));
    Range signed = Range.ONE;
    Range sum = Range.ONE;
    for (int k = 1; k <= n; k++) {
      for (int a = 0; a < n; a++) {
        product[a][a] = product[a][a].plus(signed);
        for (int b = 0; b < n; b++) {
          adjugate[a][b] = adjugate[a][b].plus(product[a][b]);
        }
      }
      Range[][] term = product;
      product = Arrays.stream(matrix).map(row -> times(row, term)).toArray(Range[][]::new);
      signed = trace(product).over(Range.of(-k));
      sum = sum.plus(signed);
      coefficients.add(k % 2 == 0 ? signed : signed.negate());
    }
    this.atOne = sum;
  }

  /** The first n entries of a row, times the first n columns of n rows. */
  static Range[] times(Range[] row, Range[][] matrix) {
    return IntStream.range(0, matrix.length)
        .mapToObj(b -> dot(row, matrix, b))
        .toArray(Range[]::new);
  }

  /** The first n entries of a row, times one column of n rows. */
  static Range dot(Range[] row, Range[][] matrix, int column) {
    return IntStream.range(0, matrix.length)
        .mapToObj(a -> row[a].times(matrix[a][column]))
        .reduce(Range.ZERO, Range::plus);
  }

  private static Range trace(Range[][] matrix) {
    return IntStream.range(0, matrix.length)
        .mapToObj(a -> matrix[a][a])
        .reduce(Range.ZERO, Range::plus);
  }

  /** From c1 to cn. */
  List<Range> coefficients() {
    return List.copyOf(coefficients);
  }

  Range atOne() {
    return atOne;
  }

  /** A row times the adjugate of I - A. */
  Range[] throughAdjugate(Range[] row) {
    return times(row, adjugate);
  }

  /** Whether all the roots seem to lie within the unit circle, by the test of Schur and Cohn. */
  boolean seemsStable() {
    double[] signed =
        IntStream.rangeClosed(0, coefficients.size())
            .mapToDouble(k -> k == 0 ? 1 : coefficients.get(k - 1).middle() * (k % 2 == 0 ? 1 : -1))
            .toArray();
    for (int degree = coefficients.size(); degree > 0; degree--) {
      double ratio = signed[degree] / signed[0];
      if (!(Math.abs(ratio) < 1)) {
        return false;
      }
      double[] before = signed.clone();
      for (int k = 0; k < degree; k++) {
        signed[k] = before[k] - ratio * before[degree - k];
      }
    }
    return true;
  }
}
