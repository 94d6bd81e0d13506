package crease.orbits;

import crease.orbits.internal.Evaluator;
import java.util.Optional;

/** Newton's method for a fixed point. */
final class Newton {
  /** From far away, each round halves the distance to a root of a quadratic. */
  private static final int MOST_ROUNDS = 60;

  private static final double CONVERGED = 1e-13;

  private Newton() {}

  /**
   * Where the method ends from a start, unless it breaks down. Among affine pieces it may go back
   * and forth between points that are not fixed, but those also lie where the map acts.
   */
  static Optional<double[]> fixedPoint(Evaluator map, double[] start) {
    int n = start.length;
    double[] point = start.clone();
    double[] earlier = start.clone();
    double[] out = new double[n + n * n];
    double[][] system = new double[n][n + 1];
    boolean moving = true;
    for (int round = 0; moving && round < MOST_ROUNDS; round++) {
      map.linearise(point, out);
      for (int i = 0; i < n; i++) {
        System.arraycopy(out, n + i * n, system[i], 0, n);
        system[i][i] -= 1;
        system[i][n] = point[i] - out[i];
      }
      eliminate(system);
      moving = false;
      for (int i = 0; i < n; i++) {
        double next = point[i] + system[i][n] / system[i][i];
        if (!Double.isFinite(next)) {
          return Optional.empty();
        }
        moving |= Math.abs(next - earlier[i]) > CONVERGED * Math.abs(next);
        earlier[i] = point[i];
        point[i] = next;
      }
    }
    return Optional.of(point);
  }

  /** Makes the matrix of a system diagonal, by Gauss and Jordan. */
  private static void eliminate(double[][] rows) {
    for (int k = 0; k < rows.length; k++) {
      for (int i = k + 1; i < rows.length; i++) {
        if (Math.abs(rows[i][k]) > Math.abs(rows[k][k])) {
          double[] larger = rows[i];
          rows[i] = rows[k];
          rows[k] = larger;
        }
      }
      for (int i = 0; i < rows.length; i++) {
        double factor = i == k ? 0 : rows[i][k] / rows[k][k];
        for (int j = k; j <= rows.length; j++) {
          rows[i][j] -= factor * rows[k][j];
        }
      }
    }
  }
}
