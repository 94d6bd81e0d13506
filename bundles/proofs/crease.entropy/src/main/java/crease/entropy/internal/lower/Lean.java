package crease.entropy.internal.lower;

import crease.exact.interval.Inverse;
import crease.orbits.Matrices;
import java.util.Arrays;

/**
 * Leans the sides of a cell along its stretched axes, so that the next steps stretch them least.
 * The faces of its slabs then follow the stable directions, and little is lost at them.
 */
final class Lean {
  private static final int STEPS = 3;

  /** The most that a side leans, for each unit of its height. */
  private static final double MOST = 20;

  private Lean() {}

  /**
   * For each side, how much of each stretched vector to add to it.
   *
   * @param basis unit vectors at right angles: so many stretched ones, and then the sides
   */
  static double[][] of(double[][] basis, int stretched, double[] point, Setting setting) {
    int n = basis.length;
    double[][] leans = new double[n - stretched][];
    if (stretched == n) {
      return leans;
    }
    double[][] products = Matrices.scaled(Matrices.identity(n), 1 / (MOST * MOST));
    double[][] moved = basis;
    for (double[][] derivative : setting.derivatives(point, STEPS)) {
      moved = Matrices.times(moved, Matrices.transpose(derivative));
      products = Matrices.plus(products, 1, Matrices.times(moved, Matrices.transpose(moved)));
    }
    double[][] back = Inverse.guess(Matrices.square(Arrays.copyOf(products, stretched)));
    for (int k = stretched; k < n; k++) {
      double[] lean = Matrices.times(products[k], back);
      leans[k - stretched] = Matrices.scaled(lean, -Math.min(1, MOST / Matrices.length(lean)));
    }
    return leans;
  }
}
