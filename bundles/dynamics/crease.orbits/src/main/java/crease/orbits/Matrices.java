package crease.orbits;

import java.util.Arrays;

/** Small matrices of doubles, as arrays of rows, for searches and estimates. */
public final class Matrices {
  private Matrices() {}

  public static double[][] identity(int n) {
    double[][] unit = new double[n][n];
    for (int a = 0; a < n; a++) {
      unit[a][a] = 1;
    }
    return unit;
  }

  public static double[][] times(double[][] left, double[][] right) {
    double[][] product = new double[left.length][];
    Arrays.setAll(product, a -> times(left[a], right));
    return product;
  }

  /** A row times a matrix. Entries of the row beyond the matrix's height are ignored. */
  public static double[] times(double[] row, double[][] matrix) {
    double[] product = new double[matrix[0].length];
    for (int k = 0; k < matrix.length; k++) {
      for (int b = 0; b < product.length; b++) {
        product[b] += row[k] * matrix[k][b];
      }
    }
    return product;
  }

  /** The first columns of a matrix, as many as it has rows. */
  public static double[][] square(double[][] rows) {
    return Arrays.stream(rows).map(row -> Arrays.copyOf(row, rows.length)).toArray(double[][]::new);
  }

  public static double[][] transpose(double[][] matrix) {
    double[][] turned = new double[matrix[0].length][matrix.length];
    for (int a = 0; a < matrix.length; a++) {
      for (int b = 0; b < turned.length; b++) {
        turned[b][a] = matrix[a][b];
      }
    }
    return turned;
  }

  /** The form that a linear map pulls back from another: M^T Q M. */
  public static double[][] pullBack(double[][] form, double[][] map) {
    return times(transpose(map), times(form, map));
  }

  /** The first plus a multiple of the second. */
  public static double[][] plus(double[][] first, double factor, double[][] second) {
    double[][] sum = new double[first.length][];
    Arrays.setAll(sum, a -> plus(first[a], factor, second[a]));
    return sum;
  }

  public static double[] plus(double[] first, double factor, double[] second) {
    double[] sum = new double[first.length];
    for (int b = 0; b < sum.length; b++) {
      sum[b] = first[b] + factor * second[b];
    }
    return sum;
  }

  public static double[][] scaled(double[][] matrix, double factor) {
    return plus(new double[matrix.length][matrix[0].length], factor, matrix);
  }

  public static double[] scaled(double[] row, double factor) {
    return plus(new double[row.length], factor, row);
  }

  /** The matrix plus its transpose. */
  public static double[][] symmetrised(double[][] matrix) {
    return plus(matrix, 1, transpose(matrix));
  }

  public static double[][] abs(double[][] matrix) {
    return Arrays.stream(matrix)
        .map(row -> Arrays.stream(row).map(Math::abs).toArray())
        .toArray(double[][]::new);
  }

  public static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int a = 0; a < Math.min(one.length, other.length); a++) {
      sum += one[a] * other[a];
    }
    return sum;
  }

  /** A matrix times a column. */
  public static double[] apply(double[][] matrix, double[] column) {
    double[] product = new double[matrix.length];
    for (int a = 0; a < product.length; a++) {
      product[a] = dot(matrix[a], column);
    }
    return product;
  }

  public static double length(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  /**
   * Makes a row a unit vector at right angles to those before, which are such already.
   *
   * @return the length that was left of it
   */
  public static double straighten(double[][] vectors, int row) {
    for (int b = 0; b < row; b++) {
      vectors[row] = plus(vectors[row], -dot(vectors[row], vectors[b]), vectors[b]);
    }
    double length = length(vectors[row]);
    vectors[row] = scaled(vectors[row], 1 / (length + Double.MIN_NORMAL));
    return length;
  }

  /** The volume of the parallelotope that some vectors span, in as many dimensions as they are. */
  public static double volume(double[][] vectors) {
    double[][] straight = vectors.clone();
    double volume = 1;
    for (int row = 0; row < straight.length; row++) {
      volume *= straighten(straight, row);
    }
    return volume;
  }

  /** Independent rows that lie in no plane of coordinates. */
  public static double[][] generic(int n) {
    double[][] rows = identity(n);
    for (int a = 0; a < n * n; a++) {
      rows[a / n][a % n] += 1 / (a + Math.PI * n);
    }
    return rows;
  }

  /** The value of an affine function, whose last entry is its constant, at a point. */
  public static double at(double[] function, double[] point) {
    return dot(function, point) + function[function.length - 1];
  }

  /** The values of several such functions. */
  public static double[] at(double[][] functions, double[] point) {
    return Arrays.stream(functions).mapToDouble(function -> at(function, point)).toArray();
  }

  public static double largest(double[] row) {
    double most = 0;
    for (double entry : row) {
      most = Math.max(most, Math.abs(entry));
    }
    return most;
  }

  public static double largest(double[][] matrix) {
    return Arrays.stream(matrix).mapToDouble(Matrices::largest).max().orElse(0);
  }

  /** Whether a symmetric matrix less a multiple of another is positive definite. */
  public static boolean exceeds(double[][] form, double factor, double[][] other) {
    double[][] m = plus(form, -factor, other);
    for (int k = 0; k < m.length; k++) {
      if (!(m[k][k] > 0)) {
        return false;
      }
      for (int a = k + 1; a < m.length; a++) {
        double ratio = m[a][k] / m[k][k];
        for (int b = k + 1; b <= a; b++) {
          m[a][b] -= ratio * m[b][k];
        }
      }
    }
    return true;
  }
}
