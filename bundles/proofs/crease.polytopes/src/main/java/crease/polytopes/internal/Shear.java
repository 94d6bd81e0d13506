package crease.polytopes.internal;

import crease.certificate.polytope.Row;
import crease.orbits.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The shear under which some points have no slant: their coordinates are uncorrelated. What a
 * nonlinear piece leaves over is enclosed in a box along the coordinates. Without the shear, that
 * box would be far too thick across a slanted attractor.
 */
final class Shear {
  private static final int DIGITS = 6;

  /** A coordinate that keeps less than this share of its variance lends nothing to later ones. */
  private static final double LEAST_SHARE = 1e-8;

  private Shear() {}

  /** The matrix, by Gram and Schmidt's method on the coordinates as functions on the points. */
  static List<Row> of(List<double[]> points) {
    double[][] coordinates = Matrices.transpose(points.toArray(double[][]::new));
    int n = coordinates.length;
    double[] variances = new double[n];
    List<Row> rows = new ArrayList<>();
    for (int a = 0; a < n; a++) {
      double mean = Arrays.stream(coordinates[a]).average().orElseThrow();
      double[] rest = Arrays.stream(coordinates[a]).map(value -> value - mean).toArray();
      double whole = Matrices.dot(rest, rest);
      double[] multiples = new double[n];
      for (int b = 0; b < a; b++) {
        multiples[b] = variances[b] > 0 ? Matrices.dot(rest, coordinates[b]) / variances[b] : 0;
        rest = Matrices.plus(rest, -multiples[b], coordinates[b]);
      }
      coordinates[a] = rest;
      variances[a] = Matrices.dot(rest, rest) > LEAST_SHARE * whole ? Matrices.dot(rest, rest) : 0;
      rows.add(new Row(Arrays.stream(multiples).mapToObj(m -> Decimals.below(m, DIGITS)).toList()));
    }
    return rows;
  }
}
