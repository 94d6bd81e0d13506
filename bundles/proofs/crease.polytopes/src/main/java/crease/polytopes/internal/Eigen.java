package crease.polytopes.internal;

import crease.orbits.Matrices;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The eigenvalues of a symmetric matrix, largest first, and their unit vectors as rows. Jacobi's
 * rotations never fail, and on such small matrices they are several times as fast as a library's
 * general method. A test holds the two equal.
 */
@SuppressWarnings("ArrayRecordComponent")
record Eigen(double[] values, double[][] vectors) {
  private static final int MOST_SWEEPS = 30;
  private static final double NEGLIGIBLE = 1e-15;

  static Eigen of(double[][] symmetric) {
    int n = symmetric.length;
    double[][] m = Matrices.scaled(symmetric, 1);
    double[][] vectors = Matrices.identity(n);
    boolean turned = true;
    for (int sweep = 0; sweep < MOST_SWEEPS && turned; sweep++) {
      turned = false;
      for (int p = 0; p < n; p++) {
        for (int q = p + 1; q < n; q++) {
          if (Math.abs(m[p][q]) > NEGLIGIBLE * (Math.abs(m[p][p]) + Math.abs(m[q][q]))) {
            rotate(m, vectors, p, q);
            turned = true;
          }
        }
      }
    }
    return sorted(m, vectors);
  }

  /** The matrix with the same vectors, and a function of each value. */
  double[][] with(DoubleUnaryOperator function) {
    int n = values.length;
    double[][] matrix = new double[n][];
    for (int a = 0; a < n; a++) {
      matrix[a] = new double[n];
    }
    for (int k = 0; k < n; k++) {
      double value = function.applyAsDouble(values[k]);
      for (int a = 0; a < n; a++) {
        for (int b = 0; b < n; b++) {
          matrix[a][b] += value * (vectors[k][a] * vectors[k][b]);
        }
      }
    }
    return matrix;
  }

  /** How many values are above a number. */
  int above(double least) {
    return (int) Arrays.stream(values).filter(value -> value > least).count();
  }

  /** Turns in the plane of two coordinates, so that their entry vanishes. */
  private static void rotate(double[][] m, double[][] vectors, int p, int q) {
    double cotangent = (m[q][q] - m[p][p]) / (2 * m[p][q]);
    double tangent =
        Math.copySign(1, cotangent) / (Math.abs(cotangent) + Math.sqrt(cotangent * cotangent + 1));
    double cos = 1 / Math.sqrt(tangent * tangent + 1);
    double sin = tangent * cos;
    mix(m[p], m[q], cos, sin);
    mix(vectors[p], vectors[q], cos, sin);
    for (double[] row : m) {
      double first = row[p];
      row[p] = cos * first - sin * row[q];
      row[q] = sin * first + cos * row[q];
    }
    m[p][q] = 0;
    m[q][p] = 0;
  }

  private static void mix(double[] one, double[] other, double cos, double sin) {
    for (int a = 0; a < one.length; a++) {
      double first = one[a];
      one[a] = cos * first - sin * other[a];
      other[a] = sin * first + cos * other[a];
    }
  }

  private static Eigen sorted(double[][] diagonal, double[][] vectors) {
    int n = vectors.length;
    double[] values = new double[n];
    double[][] rows = new double[n][];
    for (int k = 0; k < n; k++) {
      int place = k;
      for (; place > 0 && values[place - 1] < diagonal[k][k]; place--) {
        values[place] = values[place - 1];
        rows[place] = rows[place - 1];
      }
      values[place] = diagonal[k][k];
      rows[place] = vectors[k];
    }
    return new Eigen(values, rows);
  }
}
