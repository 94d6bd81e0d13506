package crease.portrait.internal;

import crease.exact.Rational;
import crease.model.PiecewiseMap;
import crease.orbits.NumericMap;
import crease.orbits.Stepper;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;

/**
 * Tells whether a map keeps area or volume, so that it has no attractor. Its determinant must be 1
 * everywhere, or -1: with both signs it folds space, and may have one.
 */
final class Volume {
  private static final int SAMPLES = 200;
  private static final double ROUNDING = 1e-12;

  private Volume() {}

  static boolean isKept(PiecewiseMap map) {
    List<Rational> determinants =
        map.pieces().stream().map(piece -> piece.map().linear().determinant()).distinct().toList();
    return determinants.size() == 1 && determinants.get(0).abs().equals(Rational.ONE);
  }

  /** By the derivatives at the first points of an orbit. */
  static boolean seemsKept(NumericMap map, List<double[]> orbit) {
    Stepper stepper = map.stepper();
    double[] determinants =
        orbit.stream().limit(SAMPLES).mapToDouble(z -> determinant(jacobian(stepper, z))).toArray();
    double sign = determinants[0] < 0 ? -1 : 1;
    return Arrays.stream(determinants).allMatch(one -> Math.abs(one - sign) < ROUNDING);
  }

  private static double[][] jacobian(Stepper stepper, double[] point) {
    int n = point.length;
    double[] entries = new double[n * n];
    stepper.step(point.clone(), entries);
    double[][] rows = new double[n][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(entries, i * n, (i + 1) * n));
    return rows;
  }

  /** No pivot but 0 counts as singular, since the variables may have any units. */
  private static double determinant(double[][] rows) {
    return new LUDecomposition(new Array2DRowRealMatrix(rows, false), Double.MIN_VALUE)
        .getDeterminant();
  }
}
