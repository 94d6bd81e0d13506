package crease.polytopes.internal;

import crease.orbits.Matrices;
import java.util.Arrays;
import java.util.List;

/**
 * Points of the attractors of some nonlinear maps, in the cube.
 *
 * @param derivatives at each point, of each variable along all the cube's coordinates
 */
record Sample(List<double[]> points, List<double[][]> derivatives) {
  /** The mean, over the points, of the largest entry of the derivative. */
  double slope() {
    return derivatives.stream()
        .map(Matrices::square)
        .mapToDouble(Matrices::largest)
        .average()
        .orElseThrow();
  }

  /** How far apart the derivatives at some steps are. */
  double variation(List<Integer> steps) {
    int n = derivatives.get(0).length;
    double[] low = new double[n * n];
    double[] high = new double[n * n];
    Arrays.fill(low, steps.isEmpty() ? 0 : Double.POSITIVE_INFINITY);
    Arrays.fill(high, steps.isEmpty() ? 0 : Double.NEGATIVE_INFINITY);
    for (int step : steps) {
      double[][] matrix = derivatives.get(step);
      for (int a = 0; a < n; a++) {
        for (int b = 0; b < n; b++) {
          low[a * n + b] = Math.min(low[a * n + b], matrix[a][b]);
          high[a * n + b] = Math.max(high[a * n + b], matrix[a][b]);
        }
      }
    }
    double[] spans = Matrices.plus(high, -1, low);
    return Math.sqrt(Matrices.dot(spans, spans));
  }
}
