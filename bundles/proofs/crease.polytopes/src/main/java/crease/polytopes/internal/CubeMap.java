package crease.polytopes.internal;

import crease.certificate.polytope.Chart;
import crease.orbits.Matrices;
import crease.orbits.Stepper;
import java.util.Arrays;
import java.util.Optional;

/** One map of a box in doubles, in the first n coordinates of a chart. */
final class CubeMap {
  private final Stepper stepper;
  private final Lens lens;
  private final double[][] outward;
  private final double[][] inward;
  private final double[][] linearOutward;
  private final double[][] linearInward;
  private final int n;

  CubeMap(Lens lens, Chart chart) {
    this.stepper = lens.map().stepper();
    this.lens = lens;
    this.outward = Decimals.doubles(chart.outward());
    this.inward = Decimals.doubles(chart.inward());
    this.linearOutward = Matrices.square(outward);
    this.linearInward = Matrices.square(inward);
    this.n = chart.dimension();
  }

  /** Replaces a point by its image, and gives the derivative; empty if either is not finite. */
  Optional<double[][]> step(double[] point) {
    double[] entries = new double[n * n];
    if (!move(point, entries)) {
      return Optional.empty();
    }
    double[][] derivative = new double[n][];
    for (int a = 0; a < n; a++) {
      derivative[a] =
          Matrices.times(Arrays.copyOfRange(entries, a * n, (a + 1) * n), linearOutward);
    }
    return Optional.of(Matrices.times(linearInward, derivative));
  }

  /** The same, but fills in the derivative in the map's own coordinates; false if not finite. */
  private boolean move(double[] point, double[] entries) {
    double[] own = lens.shrunk(Matrices.at(outward, point));
    if (stepper.step(own, entries) != Stepper.Outcome.STEPPED
        || !Double.isFinite(Matrices.largest(entries))) {
      return false;
    }
    System.arraycopy(Matrices.at(inward, lens.magnified(own)), 0, point, 0, n);
    return true;
  }

  /**
   * The derivative at a point.
   *
   * @throws RoundedTree.NoPiece if it is not finite
   */
  double[][] derivative(double[] point) {
    return step(point.clone())
        .orElseThrow(() -> new RoundedTree.NoPiece("a derivative is not finite"));
  }

  /** The image of a point, or the point itself if it has none. */
  double[] image(double[] point) {
    double[] image = point.clone();
    return move(image, new double[n * n]) ? image : point;
  }
}
