package crease.certificate.corollary;

import java.util.Arrays;
import java.util.List;

/**
 * The shapes of the unit balls for a {@link NormGuess}, in floating point. That of a cell is the
 * mean of the ellipsoids that the edges carry there, so it is long where vectors have grown.
 */
final class ShapeGuesses {
  private static final int ROUNDS = 24;

  private ShapeGuesses() {}

  /**
   * For each cell, the lower triangular matrix that takes a round ball to its shape.
   *
   * @param roundness in each round a shape, whose squared axes add up to 1, gains this much of a
   *     ball
   */
  static double[][][] of(Cocycle cocycle, double roundness) {
    return Arrays.stream(shapes(cocycle, roundness))
        .map(ShapeGuesses::root)
        .toArray(double[][][]::new);
  }

  /** For each cell, the matrix L L^T of its ellipsoid. */
  private static double[][][] shapes(Cocycle cocycle, double roundness) {
    int[] live = cocycle.graph().cells();
    int n = cocycle.matrices(live[0]).get(0).size();
    double[][][] shapes = new double[cocycle.graph().size()][n][n];
    double[][][] middles = new double[shapes.length][][];
    for (int cell = 0; cell < shapes.length; cell++) {
      addBall(shapes[cell], roundness);
      middles[cell] = middle(cocycle.matrices(cell));
    }
    for (int round = 0; round < ROUNDS; round++) {
      double[][][] arrived = new double[shapes.length][n][n];
      for (int cell : live) {
        double[][] image =
            timesTransposed(middles[cell], timesTransposed(middles[cell], shapes[cell]));
        for (int end : cocycle.graph().next(cell)) {
          addShape(arrived[end], image);
        }
      }
      for (int cell : live) {
        // Half of the old shape stays, so that an ellipse which the map turns comes to rest.
        double[][] mean = new double[n][n];
        addShape(mean, shapes[cell]);
        addShape(mean, arrived[cell]);
        scale(mean, 0.5);
        addBall(mean, roundness);
        shapes[cell] = mean;
      }
    }
    return shapes;
  }

  /** A multiple of a matrix in the middle of some. */
  private static double[][] middle(List<RangeMatrix> matrices) {
    RangeMatrix first = matrices.get(0);
    RangeMatrix last = matrices.get(matrices.size() - 1);
    double[][] middle = new double[first.size()][first.size()];
    for (int a = 0; a < middle.length; a++) {
      for (int b = 0; b < middle.length; b++) {
        middle[a][b] = first.middle(a, b) + last.middle(a, b);
      }
    }
    return middle;
  }

  /** The product of one matrix and the transpose of another. */
  private static double[][] timesTransposed(double[][] left, double[][] right) {
    double[][] product = new double[left.length][left.length];
    for (int a = 0; a < left.length; a++) {
      for (int b = 0; b < left.length; b++) {
        for (int k = 0; k < left.length; k++) {
          product[a][b] += left[a][k] * right[b][k];
        }
      }
    }
    return product;
  }

  /** Adds a shape, scaled to the trace 1 unless it is 0. */
  private static void addShape(double[][] sum, double[][] shape) {
    double trace = Double.MIN_NORMAL;
    for (int a = 0; a < sum.length; a++) {
      trace += shape[a][a];
    }
    for (int a = 0; a < sum.length; a++) {
      for (int b = 0; b < sum.length; b++) {
        sum[a][b] += shape[a][b] / trace;
      }
    }
  }

  private static void addBall(double[][] shape, double share) {
    for (int a = 0; a < shape.length; a++) {
      shape[a][a] += share;
    }
  }

  static void scale(double[][] matrix, double factor) {
    for (double[] row : matrix) {
      for (int b = 0; b < row.length; b++) {
        row[b] *= factor;
      }
    }
  }

  /** The lower triangular L with L L^T = S (Cholesky). */
  private static double[][] root(double[][] shape) {
    double[][] lower = new double[shape.length][shape.length];
    for (int a = 0; a < shape.length; a++) {
      for (int b = 0; b <= a; b++) {
        double rest = shape[a][b];
        for (int k = 0; k < b; k++) {
          rest -= lower[a][k] * lower[b][k];
        }
        lower[a][b] = a == b ? Math.sqrt(rest) : rest / lower[b][b];
      }
    }
    return lower;
  }
}
