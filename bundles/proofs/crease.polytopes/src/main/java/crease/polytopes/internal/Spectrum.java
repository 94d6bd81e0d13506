package crease.polytopes.internal;

import crease.orbits.Matrices;
import java.util.List;

/** Estimates all the Lyapunov exponents of an attractor, from the orbit that the search has. */
final class Spectrum {
  /** A vector that shrinks more than this in a step has been sent to 0. */
  private static final double COLLAPSED = 1e-12;

  private Spectrum() {}

  /** The exponents, largest first, by Gram and Schmidt's method at every step. */
  static double[] of(Attractor attractor) {
    List<Passage> passages = attractor.passages();
    int n = passages.get(0).derivative.length;
    double[] sums = new double[n];
    double[][] vectors = generic(n);
    for (Passage passage : passages) {
      vectors = Matrices.times(vectors, Matrices.transpose(passage.derivative));
      for (int a = 0; a < n; a++) {
        double length = straighten(vectors, a);
        sums[a] += StrictMath.log(Math.max(COLLAPSED, length));
        if (length < COLLAPSED) {
          vectors[a] = generic(n)[a];
          straighten(vectors, a);
        }
      }
    }
    return Matrices.scaled(sums, 1.0 / passages.size());
  }

  /**
   * Makes a row a unit vector at right angles to those before, and gives the length that was left.
   */
  private static double straighten(double[][] vectors, int row) {
    for (int b = 0; b < row; b++) {
      vectors[row] =
          Matrices.plus(vectors[row], -Matrices.dot(vectors[row], vectors[b]), vectors[b]);
    }
    double length = Math.sqrt(Matrices.dot(vectors[row], vectors[row]));
    vectors[row] = Matrices.scaled(vectors[row], 1 / (length + Double.MIN_NORMAL));
    return length;
  }

  /** Independent rows that lie in no plane of coordinates. */
  static double[][] generic(int n) {
    double[][] rows = Matrices.identity(n);
    for (int a = 0; a < n * n; a++) {
      rows[a / n][a % n] += 1 / (a + Math.PI * n);
    }
    return rows;
  }
}
