package crease.certificate.polytope;

import java.util.stream.IntStream;

/**
 * The inner loops of the {@link Simplex}, on rows of doubles. A loop over a few variables costs
 * more to start than to run, so the usual lengths are written out. No verdict rests on them.
 */
final class RoundedRows {
  /** Lifting a piece's errors at most doubles the variables. */
  private static final double[] GENERIC =
      IntStream.rangeClosed(0, 2 * PolytopeCertificate.MOST_VARIABLES)
          .mapToDouble(RoundedRows::unrelated)
          .toArray();

  private RoundedRows() {}

  /** Numbers near 1 with no simple relation between them. */
  static double generic(int index) {
    return index < GENERIC.length ? GENERIC[index] : unrelated(index);
  }

  private static double unrelated(int index) {
    return Math.sqrt(Math.E / (index + Math.PI));
  }

  /** The faces 2k and 2k + 1 of the cube are 1 + uk and 1 - uk. */
  static double[] faceOfCube(int n, int index) {
    double[] face = new double[n + 1];
    face[index / 2] = index % 2 == 0 ? 1 : -1;
    face[n] = 1;
    return face;
  }

  /**
   * Of so many rows, the first that is lowest at a point; -1 if none is below a limit, which is at
   * most 0. The rows begin with the {@link #faceOfCube faces of the cube}.
   */
  static int lowest(double[][] rows, int count, boolean[] skipped, double[] point, double limit) {
    int n = point.length;
    int lowest = -1;
    double least = limit;
    for (int k = 0; k < n; k++) {
      int nearer = point[k] < 0 ? 2 * k : 2 * k + 1;
      double value = 1 - Math.abs(point[k]);
      if (value < least && !skipped[nearer]) {
        least = value;
        lowest = nearer;
      }
    }
    for (int i = 2 * n; i < count; i++) {
      double value = rows[i][n] + dot(rows[i], point);
      if (value < least && !skipped[i]) {
        least = value;
        lowest = i;
      }
    }
    return lowest;
  }

  /** The linear part of a row at a point, summed from the left. */
  static double dot(double[] row, double[] point) {
    return switch (point.length) {
      case 3 -> three(row, point);
      case 4 -> three(row, point) + row[3] * point[3];
      case 5 -> three(row, point) + row[3] * point[3] + row[4] * point[4];
      default -> any(row, point);
    };
  }

  private static double three(double[] row, double[] point) {
    return row[0] * point[0] + row[1] * point[1] + row[2] * point[2];
  }

  private static double any(double[] row, double[] point) {
    double sum = 0;
    for (int a = 0; a < point.length; a++) {
      sum += row[a] * point[a];
    }
    return sum;
  }
}
