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
    double[][] middle = new double[matrix.length][matrix.length];
    for (int a = 0; a < matrix.length; a++) {
      for (int b = 0; b < matrix.length; b++) {
        middle[a][b] = matrix[a][b].middle();
      }
    }
    this.guess = guess(middle);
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

  /**
   * Holds the inverse X of every matrix M within some ranges, which shows that there is one. With E
   * = I - Y M, it is X = Y + E X. If no row of |E| adds up to more than 1/2, then no entry of X is
   * more than twice the greatest in that column of Y.
   *
   * @throws ArithmeticException if a matrix may be singular
   */
  public static Range[][] enclose(Range[][] matrix) {
    int n = matrix.length;
    Inverse inverse = new Inverse(matrix);
    Range[] cube = new Range[n];
    Arrays.fill(cube, Range.UNIT);
    Range[] rowSums = inverse.rest(cube);
    Range[][] entries = new Range[n][n];
    for (int b = 0; b < n; b++) {
      double greatest = 0;
      for (int a = 0; a < n; a++) {
        greatest = Math.max(greatest, Math.abs(inverse.guess[a][b]));
      }
      for (int a = 0; a < n; a++) {
        if (rowSums[a].magnitude() > 0.5) {
          throw new ArithmeticException("a matrix may be singular");
        }
        entries[a][b] = inverse.get(a, b).plus(rowSums[a].times(Range.of(2 * greatest)));
      }
    }
    return entries;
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

  /**
   * About the inverse of a matrix, by Gauss and Jordan's method with the largest pivot of each
   * column. It proves nothing.
   *
   * @throws ArithmeticException if the matrix seems to be singular
   */
  public static double[][] guess(double[][] matrix) {
    int n = matrix.length;
    double[][] rows = new double[n][];
    for (int a = 0; a < n; a++) {
      rows[a] = Arrays.copyOf(matrix[a], 2 * n);
      rows[a][n + a] = 1;
    }
    for (int column = 0; column < n; column++) {
      int best = column;
      for (int a = column; a < n; a++) {
        best = Math.abs(rows[a][column]) > Math.abs(rows[best][column]) ? a : best;
      }
      double[] unit = rows[best];
      rows[best] = rows[column];
      rows[column] = unit;
      eliminate(rows, column);
    }
    double[][] inverse = new double[n][];
    Arrays.setAll(inverse, a -> Arrays.copyOfRange(rows[a], n, 2 * n));
    return inverse;
  }

  /** Leaves a column with 1 on the diagonal, and 0 elsewhere. */
  private static void eliminate(double[][] rows, int column) {
    double[] unit = rows[column];
    double pivot = unit[column];
    for (int b = 0; b < unit.length; b++) {
      unit[b] /= pivot;
    }
    for (int a = 0; a < rows.length; a++) {
      double factor = a == column ? 0 : rows[a][column];
      for (int b = 0; b < unit.length; b++) {
        rows[a][b] -= factor * unit[b];
        if (!Double.isFinite(rows[a][b])) {
          throw new ArithmeticException("a matrix is singular");
        }
      }
    }
  }
}
