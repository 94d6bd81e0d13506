package crease.exact.interval;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A guess at the inverse of a square matrix of ranges, and a bound on how wrong it is. What is
 * proved with it holds for any guess.
 */
public final class Inverse {
  private final double[][] guess;
  private final Range[][] matrix;

  /**
   * Inverts the middle of a matrix in doubles.
   *
   * @throws ArithmeticException if that seems to be singular
   */
  public Inverse(Range[][] matrix) {
    this.matrix = matrix;
    this.guess = byElimination(matrix);
  }

  /**
   * Whether every matrix M within some ranges is seen to be invertible. It is if I - Y M takes some
   * box about 0 strictly into itself. A few rounds give that box its shape.
   */
  public static boolean exists(Range[][] matrix) {
    try {
      Inverse inverse = new Inverse(matrix);
      Range[] box = new Range[matrix.length];
      Arrays.fill(box, Range.UNIT);
      for (int round = 0; round <= matrix.length; round++) {
        Range[] image = inverse.rest(box);
        if (IntStream.range(0, box.length).allMatch(a -> box[a].containsStrictly(image[a]))) {
          return true;
        }
        Arrays.setAll(box, a -> Range.UNIT.times(Range.of(image[a].magnitude()).plus(Range.ONE)));
      }
      return false;
    } catch (ArithmeticException singular) {
      return false;
    }
  }

  /** An entry of the guess Y. */
  public Range get(int row, int column) {
    return Range.of(guess[row][column]);
  }

  /** Y v. */
  public Range[] times(Range[] vector) {
    Range[] product = new Range[vector.length];
    Arrays.fill(product, Range.ZERO);
    for (int a = 0; a < vector.length; a++) {
      for (int b = 0; b < vector.length; b++) {
        product[a] = vector[b].isZero() ? product[a] : product[a].plus(get(a, b).times(vector[b]));
      }
    }
    return product;
  }

  /** Holds (I - Y M) v, for every matrix M and every vector v within their ranges. */
  public Range[] rest(Range[] vector) {
    Range[] sum = new Range[vector.length];
    Arrays.fill(sum, Range.ZERO);
    for (int b = 0; b < vector.length; b++) {
      int place = b;
      Range[] column = times(Arrays.stream(matrix).map(row -> row[place]).toArray(Range[]::new));
      for (int a = 0; a < vector.length; a++) {
        sum[a] = sum[a].plus((a == b ? Range.ONE : Range.ZERO).minus(column[a]).times(vector[b]));
      }
    }
    return sum;
  }

  /** Gauss and Jordan's method, with the largest pivot of each column. */
  private static double[][] byElimination(Range[][] matrix) {
    int n = matrix.length;
    double[][] rows = new double[n][2 * n];
    for (int a = 0; a < n; a++) {
      int row = a;
      Arrays.setAll(rows[a], b -> b < n ? matrix[row][b].middle() : b == n + row ? 1 : 0);
    }
    for (int column = 0; column < n; column++) {
      int best = column;
      for (int a = column; a < n; a++) {
        best = Math.abs(rows[a][column]) > Math.abs(rows[best][column]) ? a : best;
      }
      double pivot = rows[best][column];
      double[] unit = Arrays.stream(rows[best]).map(entry -> entry / pivot).toArray();
      rows[best] = rows[column];
      for (double[] row : rows) {
        double factor = row[column];
        Arrays.setAll(row, b -> row[b] - factor * unit[b]);
      }
      rows[column] = unit;
    }
    if (!Arrays.stream(rows).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      throw new ArithmeticException("a matrix is singular");
    }
    return Arrays.stream(rows)
        .map(row -> Arrays.copyOfRange(row, n, 2 * n))
        .toArray(double[][]::new);
  }
}
