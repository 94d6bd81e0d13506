package crease.stable;

import crease.exact.interval.Inverse;
import crease.exact.interval.Range;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Square matrices of doubles. */
final class Squares {
  /** A matrix is squared so often to see where its powers go. */
  static final int SQUARINGS = 48;

  private Squares() {}

  static double[][] diagonal(double[] entries) {
    double[][] matrix = new double[entries.length][entries.length];
    for (int a = 0; a < entries.length; a++) {
      matrix[a][a] = entries[a];
    }
    return matrix;
  }

  static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int a = 0; a < one.length; a++) {
      sum += one[a] * other[a];
    }
    return sum;
  }

  static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[vector.length];
    for (int a = 0; a < vector.length; a++) {
      product[a] = dot(matrix[a], vector);
    }
    return product;
  }

  static double[][] times(double[][] left, double[][] right) {
    double[][] product = new double[left.length][];
    for (int a = 0; a < left.length; a++) {
      product[a] = new double[left.length];
      for (int k = 0; k < left.length; k++) {
        for (int b = 0; b < left.length; b++) {
          product[a][b] += left[a][k] * right[k][b];
        }
      }
    }
    return product;
  }

  /**
   * The inverse of I - M, where M is the first n rows and columns of a matrix.
   *
   * @throws ArithmeticException if there seems to be none
   */
  static Inverse inverseOfOneLess(double[][] matrix, int n) {
    Range[][] less = new Range[n][n];
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        less[a][b] = Range.of((a == b ? 1 : 0) - matrix[a][b]);
      }
    }
    try {
      return new Inverse(less);
    } catch (ArithmeticException singular) {
      throw new ArithmeticException("the cycle is lost, or has the multiplier 1");
    }
  }

  /** M S M^T, for a symmetric S. */
  static double[][] pushed(double[][] form, double[][] map) {
    return Arrays.stream(times(map, form)).map(row -> times(map, row)).toArray(double[][]::new);
  }

  static double[] plus(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(a -> one[a] + other[a]).toArray();
  }

  static double[][] plus(double[][] one, double[][] other) {
    return IntStream.range(0, one.length)
        .mapToObj(a -> plus(one[a], other[a]))
        .toArray(double[][]::new);
  }

  static double[] scaled(double[] vector, double factor) {
    return Arrays.stream(vector).map(entry -> entry * factor).toArray();
  }

  static double[][] scaled(double[][] matrix, double factor) {
    return Arrays.stream(matrix).map(row -> scaled(row, factor)).toArray(double[][]::new);
  }

  /** The product of some steps, with the first on the right. */
  static double[][] product(List<double[][]> steps) {
    return steps.stream().reduce((sofar, step) -> times(step, sofar)).orElseThrow();
  }

  /** The greatest modulus of an eigenvalue, from the growth of the powers. */
  static double spectralRadius(double[][] matrix) {
    double[][] power = matrix;
    double logarithm = 0;
    for (int k = 0; k < SQUARINGS; k++) {
      double size =
          Arrays.stream(power).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow();
      if (size < Double.MIN_NORMAL) {
        return 0;
      }
      logarithm += Math.scalb(StrictMath.log(size), -k);
      power = times(scaled(power, 1 / size), scaled(power, 1 / size));
    }
    return StrictMath.exp(logarithm);
  }

  /**
   * Cholesky's lower triangular A with A A^T = S.
   *
   * @throws ArithmeticException if S does not seem to be positive definite
   */
  static double[][] root(double[][] form) {
    double[][] root = new double[form.length][form.length];
    for (int a = 0; a < form.length; a++) {
      for (int b = 0; b <= a; b++) {
        double rest = form[a][b];
        for (int k = 0; k < b; k++) {
          rest -= root[a][k] * root[b][k];
        }
        if (a == b && !(rest > 0 && Double.isFinite(rest))) {
          throw new ArithmeticException("an ellipsoid is too thin for doubles");
        }
        root[a][b] = a == b ? Math.sqrt(rest) : rest / root[b][b];
      }
    }
    return root;
  }
}
