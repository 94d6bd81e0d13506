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
    double[][] vectors = Matrices.generic(n);
    for (Passage passage : passages) {
      vectors = Matrices.times(vectors, Matrices.transpose(passage.derivative));
      for (int a = 0; a < n; a++) {
        double length = Matrices.straighten(vectors, a);
        sums[a] += StrictMath.log(Math.max(COLLAPSED, length));
        if (length < COLLAPSED) {
          vectors[a] = Matrices.generic(n)[a];
          Matrices.straighten(vectors, a);
        }
      }
    }
    return Matrices.scaled(sums, 1.0 / passages.size());
  }
}
