package crease.entropy.internal.lower;

import crease.exact.interval.Inverse;
import crease.orbits.Matrices;
import java.util.List;

/**
 * Coordinates in which some points have the mean 0, no slant, and a spread of 1 in each direction.
 * All lengths are measured in them, so that the search does not depend on a map's units.
 */
final class Metric {
  /** Points that lie in a plane still get this share of each variable's spread across it. */
  private static final double LEAST_SPREAD = 4e-4;

  /** A variable that spreads over less than this share of its size is given that size instead. */
  private static final double NO_SPREAD = 1e-9;

  private final double[] mean;
  private final double[][] inward;
  private final double[][] outward;

  /**
   * The metric of some points.
   *
   * @param sizes a positive length for each variable
   * @throws ArithmeticException if the numbers are beyond doubles
   */
  Metric(List<double[]> points, double[] sizes) {
    int n = sizes.length;
    double[] sum = new double[n];
    for (double[] point : points) {
      sum = Matrices.plus(sum, 1.0 / points.size(), point);
    }
    this.mean = sum;
    double[][] deviations = new double[n][points.size() + n];
    for (int a = 0; a < n; a++) {
      for (int i = 0; i < points.size(); i++) {
        deviations[a][i] = (points.get(i)[a] - mean[a]) / Math.sqrt(points.size());
      }
      double spread = Matrices.length(deviations[a]);
      deviations[a][points.size() + a] =
          LEAST_SPREAD * (spread > NO_SPREAD * sizes[a] ? spread : sizes[a]);
    }
    double[][] straight = deviations.clone();
    for (int a = 0; a < n; a++) {
      Matrices.straighten(straight, a);
    }
    this.outward = Matrices.times(deviations, Matrices.transpose(straight));
    this.inward = Inverse.guess(outward);
  }

  double[] point(double[] own) {
    return vector(Matrices.plus(own, -1, mean));
  }

  double[] vector(double[] own) {
    return Matrices.apply(inward, own);
  }

  double[][] derivative(double[][] own) {
    return Matrices.times(inward, Matrices.times(own, outward));
  }

  /** The other way: a vector in the map's own variables. */
  double[] ownVector(double[] vector) {
    return Matrices.apply(outward, vector);
  }

  /** A linear function of these coordinates, as one of the map's own variables. */
  double[] ownCovector(double[] covector) {
    return Matrices.times(covector, inward);
  }

  /** The most that a linear function of the map's own variables changes over the length 1. */
  double steepness(double[] covector) {
    return Matrices.length(Matrices.times(covector, outward));
  }

  /** The least change of one variable that has the length 1. */
  double unit(int variable) {
    return 1 / Matrices.length(Matrices.transpose(inward)[variable]);
  }
}
