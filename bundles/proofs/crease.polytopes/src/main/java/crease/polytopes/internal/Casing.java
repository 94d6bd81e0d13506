package crease.polytopes.internal;

import crease.certificate.polytope.Row;
import crease.certificate.polytope.Simplex;
import crease.exact.Rational;
import crease.orbits.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A box along any axes that holds a polytope, with some room. A certificate calls it a frame.
 *
 * @param rows each is from -1 to 1 on the box
 */
record Casing(List<Row> rows) {
  /** No side is shorter than this, nor than that share of the longest. */
  private static final double SHORTEST = 1e-6;

  private static final double LEAST_SHARE = 1e-3;

  /** A polytope must keep this far inside, which is far more than the rounding of doubles. */
  private static final double MARGIN = 1e-4;

  private static final int SCALE_DIGITS = 3;
  private static final int MIDDLE_PLACES = 9;

  /**
   * The box about the part of the cube where some inequalities hold.
   *
   * @param room how far it reaches beyond each end, as a share of its length
   */
  static Casing about(List<double[]> inequalities, double[][] axes, double room) {
    int n = axes.length;
    Simplex body = simplex(inequalities, n);
    List<double[]> normals =
        Arrays.stream(axes).map(axis -> Arrays.copyOf(Decimals.normal(axis), n + 1)).toList();
    double[] low = new double[n];
    double[] high = new double[n];
    for (int a = 0; a < n; a++) {
      low[a] = body.least(normals.get(a));
      high[a] = -body.least(Matrices.scaled(normals.get(a), -1));
    }
    double[] lengths = Matrices.plus(high, -1, low);
    if (!Double.isFinite(Matrices.largest(lengths))) {
      // The polytope seems to be empty, and the cube holds it in any case.
      return about(List.of(), axes, room);
    }
    double shortest = Math.max(SHORTEST, LEAST_SHARE * Matrices.largest(lengths));
    List<Row> rows = new ArrayList<>();
    for (int a = 0; a < n; a++) {
      double half = (0.5 + room + MARGIN) * Math.max(lengths[a], shortest);
      Rational middle = Decimals.toPlaces((low[a] + high[a]) / 2, MIDDLE_PLACES);
      rows.add(
          Decimals.face(normals.get(a))
              .plus(middle.negate())
              .times(Decimals.below(1 / (half + SHORTEST / 100), SCALE_DIGITS)));
    }
    return new Casing(rows);
  }

  /**
   * The box about the same polytope that has two faces with a normal, in place of those that do
   * most to bound it that way. What depends on that normal alone then varies no more than on the
   * polytope.
   */
  Casing facing(double[] normal, List<double[]> inequalities, double room) {
    if (Matrices.largest(normal) == 0) {
      return this;
    }
    double[][] axes = Matrices.square(Decimals.doubles(rows));
    int replaced =
        IntStream.range(0, axes.length)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    a -> Math.abs(Matrices.dot(axes[a], normal)) / Matrices.dot(axes[a], axes[a])))
            .orElseThrow();
    axes[replaced] = normal;
    return about(inequalities, axes, room);
  }

  /** Whether the box of some rows holds the part of the cube where some inequalities hold. */
  static boolean holds(double[][] rows, List<double[]> inequalities) {
    Simplex body = simplex(inequalities, rows.length);
    for (double[] rounded : rows) {
      if (body.least(rounded, MARGIN - 1) < MARGIN - 1
          || body.least(Matrices.scaled(rounded, -1), MARGIN - 1) < MARGIN - 1) {
        return false;
      }
    }
    return true;
  }

  /** The least value of a function on the part of the cube where some inequalities hold. */
  static double least(List<double[]> inequalities, double[] function) {
    return simplex(inequalities, function.length - 1).least(function);
  }

  private static Simplex simplex(List<double[]> inequalities, int n) {
    Simplex body = new Simplex(n);
    inequalities.forEach(body::add);
    return body;
  }
}
