package crease.orbits;

import java.util.Arrays;

/** Small matrices of doubles, as arrays of rows, for searches and estimates. */
public final class Matrices {
  private Matrices() {}

  public static double[][] identity(int n) {
    double[][] unit = new double[n][];
    for (int a = 0; a < n; a++) {
      unit[a] = new double[n];
      unit[a][a] = 1;
    }
    return unit;
  }

  public static double[][] times(double[][] left, double[][] right) {
    double[][] product = new double[left.length][];
    for (int a = 0; a < product.length; a++) {
      product[a] = times(left[a], right);
    }
    return product;
  }

  /** A row times a matrix. Entries of the row beyond the matrix's height are ignored. */
  public static double[] times(double[] row, double[][] matrix) {
    double[] product = new double[matrix[0].length];
    for (int b = 0; b < product.length; b++) {
      double sum = 0;
      for (int k = 0; k < matrix.length; k++) {
        sum += row[k] * matrix[k][b];
      }
      product[b] = sum;
    }
    return product;
  }

  /** The first columns of a matrix, as many as it has rows. */
  public static double[][] square(double[][] rows) {
    double[][] square = new double[rows.length][];
    for (int a = 0; a < rows.length; a++) {
      square[a] = Arrays.copyOf(rows[a], rows.length);
    }
    return square;
  }

  public static double[][] transpose(double[][] matrix) {
    double[][] turned = new double[matrix[0].length][];
    for (int b = 0; b < turned.length; b++) {
      turned[b] = new double[matrix.length];
      for (int a = 0; a < matrix.length; a++) {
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
    for (int a = 0; a < sum.length; a++) {
      sum[a] = plus(first[a], factor, second[a]);
    }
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
    double[][] scaled = new double[matrix.length][];
    for (int a = 0; a < scaled.length; a++) {
      scaled[a] = scaled(matrix[a], factor);
    }
    return scaled;
  }

  public static double[] scaled(double[] row, double factor) {
    return plus(new double[row.length], factor, row);
  }

  /** The matrix plus its transpose. */
  public static double[][] symmetrised(double[][] matrix) {
    return plus(matrix, 1, transpose(matrix));
  }

  public static double[][] abs(double[][] matrix) {
    double[][] sizes = new double[matrix.length][];
    for (int a = 0; a < sizes.length; a++) {
      sizes[a] = new double[matrix[a].length];
      for (int b = 0; b < sizes[a].length; b++) {
        sizes[a][b] = Math.abs(matrix[a][b]);
      }
    }
    return sizes;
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
    double[] values = new double[functions.length];
    for (int a = 0; a < values.length; a++) {
      values[a] = at(functions[a], point);
    }
    return values;
  }

  public static double largest(double[] row) {
    double most = 0;
    for (double entry : row) {
      most = Math.max(most, Math.abs(entry));
    }
    return most;
  }

  public static double largest(double[][] matrix) {
    double most = 0;
    for (double[] row : matrix) {
      most = Math.max(most, largest(row));
    }
    return most;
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
