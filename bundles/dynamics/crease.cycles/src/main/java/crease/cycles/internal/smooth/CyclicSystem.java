package crease.cycles.internal.smooth;

import crease.orbits.Units;
import java.util.Arrays;

/**
 * Solves the linear equations of one round of {@link Shooting}: A(k) d(k) - d(k+1) = z(k+1) -
 * f(z(k)), where the last point is followed by the first. Gauss's method takes out one d(k) at a
 * time, with its pivots from the two sets of equations that hold it. So the work is in proportion
 * to the period, and the A(k) are never multiplied together.
 *
 * <p>A row has n coefficients of d(k), n of d(k+1), n of d(0), and then its right side. All are in
 * the map's units, so that the pivots do not depend on them.
 */
final class CyclicSystem {
  private final Units units;
  private final int period;
  private final int n;

  /** In the end, the n rows from k n on give d(k), and the last n give d(0) alone. */
  private final double[][] rows;

  /** Each d(k), and then d(0) again. */
  private final double[][] changes;

  CyclicSystem(Units units, int period, int dimension) {
    this.units = units;
    this.period = period;
    this.n = dimension;
    this.rows = new double[(period + 1) * n][3 * n + 1];
    this.changes = new double[period + 1][n];
  }

  /** Writes the points z + d to {@code moved}. They are not finite if the system is singular. */
  void solve(double[][] points, double[][] images, double[][] jacobians, double[][] moved) {
    for (int i = 0; i < n; i++) {
      // To begin with, d(k) is d(0).
      Arrays.fill(rows[i], 0);
      rows[i][i] = 1;
      rows[i][2 * n + i] = -1;
    }
    for (int k = 0; k < period; k++) {
      for (int i = 0; i < n; i++) {
        write(rows[(k + 1) * n + i], i, jacobians[k], points[(k + 1) % period][i] - images[k][i]);
      }
      eliminate(k * n, (k + 2) * n);
      for (int i = 0; i < n; i++) {
        advance(rows[(k + 1) * n + i], k + 1 == period);
      }
    }
    eliminate(period * n, rows.length);
    for (int k = period; k >= 0; k--) {
      substitute(k);
    }
    for (int k = 0; k < period; k++) {
      for (int i = 0; i < n; i++) {
        moved[k][i] = points[k][i] + changes[k][i] * units.unit(i);
      }
    }
  }

  /** The equation of one variable at one point. */
  private void write(double[] row, int variable, double[] jacobian, double gap) {
    Arrays.fill(row, 0);
    for (int j = 0; j < n; j++) {
      row[j] = jacobian[variable * n + j] * units.unit(j) / units.unit(variable);
    }
    row[n + variable] = -1;
    row[3 * n] = gap / units.unit(variable);
  }

  /** Makes the first n columns of some rows triangular. */
  private void eliminate(int from, int to) {
    for (int j = 0; j < n; j++) {
      int top = from + j;
      for (int i = top + 1; i < to; i++) {
        if (Math.abs(rows[i][j]) > Math.abs(rows[top][j])) {
          double[] larger = rows[i];
          rows[i] = rows[top];
          rows[top] = larger;
        }
      }
      for (int i = top + 1; i < to; i++) {
        double factor = rows[i][j] / rows[top][j];
        for (int column = j; factor != 0 && column <= 3 * n; column++) {
          rows[i][column] -= factor * rows[top][column];
        }
      }
    }
  }

  /** Rewrites a row that has lost d(k) for the next k. After the last, d(k) is d(0) again. */
  private void advance(double[] row, boolean last) {
    for (int j = 0; j < n; j++) {
      row[j] = row[n + j] + (last ? row[2 * n + j] : 0);
      row[n + j] = 0;
    }
  }

  /** Finds d(k) from its triangular rows, and from d(k+1) and d(0) unless k is the period. */
  private void substitute(int k) {
    for (int i = n - 1; i >= 0; i--) {
      double[] row = rows[k * n + i];
      double rest = row[3 * n];
      for (int j = i + 1; j < n; j++) {
        rest -= row[j] * changes[k][j];
      }
      for (int j = 0; k < period && j < n; j++) {
        rest -= row[n + j] * changes[k + 1][j] + row[2 * n + j] * changes[period][j];
      }
      changes[k][i] = rest / row[i];
    }
  }
}
