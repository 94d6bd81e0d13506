package crease.orbits.internal;

import crease.orbits.Estimate;
import crease.orbits.NumericMap;
import crease.orbits.Stepper;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * An orbit of any dimension with an orthonormal frame of tangent vectors: the QR method of Benettin
 * and others. Each step maps the frame and makes it orthonormal again, by Gram and Schmidt. The
 * k-th exponent is the mean logarithm of the length that is left of the k-th vector.
 */
public final class FrameOrbit extends TangentOrbit {
  /** What is left of a vector is rounding alone, if it is this share of the terms that made it. */
  private static final double NOTHING = 1e-13;

  /** If only this share is left, rounding has spoilt the right angles, and a second pass mends. */
  private static final double LITTLE = 1e-3;

  private final @Nullable JitteredStepper jittered;
  private final double[] jacobian;

  /** Turns each entry of the Jacobian into units. */
  private final double[] conversion;

  private final double[][] frame;
  private final Growth[] growths;

  /** For each vector, the product of its lengths since the start, as its growth rescales it. */
  private final double[] products;

  private double[] spare;

  /** An orbit that is yet to be followed. */
  public FrameOrbit(NumericMap map, Batches batches, double[] start, boolean jittered) {
    super(map, batches, start.clone());
    int n = dimension;
    this.jittered = jittered ? new JitteredStepper(map, 0) : null;
    this.jacobian = new double[n * n];
    this.conversion = new double[n * n];
    this.frame = new double[n][n];
    this.growths = new Growth[n];
    this.products = new double[n];
    this.spare = new double[n];
    Arrays.setAll(conversion, k -> tangentUnit(k % n) / tangentUnit(k / n));
    Arrays.setAll(growths, k -> new Growth(batches));
    Arrays.fill(products, 1);
    for (int k = 0; k < n; k++) {
      restart(k);
    }
  }

  @Override
  void advance(long taken, int steps) {
    double[] before = new double[dimension];
    for (int n = 1; n <= steps && !hasEnded(); n++) {
      System.arraycopy(state, 0, before, 0, dimension);
      Stepper.Outcome outcome =
          jittered == null ? stepper.step(state, jacobian) : jittered.step(state, jacobian);
      if (outcome != Stepper.Outcome.STEPPED || !push()) {
        fail(taken + n, before);
      }
    }
  }

  /** Maps the frame; false if the Jacobian is not finite. */
  private boolean push() {
    for (int k = 0; k < jacobian.length; k++) {
      jacobian[k] *= conversion[k];
    }
    for (int k = 0; k < dimension; k++) {
      double terms = map(k);
      double length = orthogonalise(k);
      if (length < LITTLE * terms) {
        length = orthogonalise(k);
      }
      if (!Double.isFinite(length)) {
        return false;
      }
      if (length <= NOTHING * terms) {
        growths[k].collapse();
        restart(k);
      } else {
        normalise(frame[k], length);
        products[k] *= length;
        products[k] *= growths[k].rescale(products[k]);
      }
    }
    return true;
  }

  /** Multiplies a vector by the Jacobian, and gives the sum of the sizes of all the products. */
  private double map(int k) {
    double[] old = frame[k];
    double terms = 0;
    for (int i = 0; i < dimension; i++) {
      double sum = 0;
      double sizes = 0;
      for (int j = 0; j < dimension; j++) {
        double term = jacobian[i * dimension + j] * old[j];
        sum += term;
        sizes += Math.abs(term);
      }
      spare[i] = sum;
      terms += sizes;
    }
    frame[k] = spare;
    spare = old;
    return terms;
  }

  /** Takes from a vector its parts along the earlier ones, and gives the length that is left. */
  private double orthogonalise(int k) {
    double[] vector = frame[k];
    for (int earlier = 0; earlier < k; earlier++) {
      double[] other = frame[earlier];
      double along = dot(vector, other);
      for (int i = 0; i < dimension; i++) {
        vector[i] -= along * other[i];
      }
    }
    return Math.sqrt(dot(vector, vector));
  }

  /** Makes a vector anew, at right angles to the earlier ones and otherwise generic. */
  private void restart(int k) {
    Jitter random = new Jitter(k + 1);
    double length = 0;
    while (length < LITTLE) {
      Arrays.setAll(frame[k], i -> random.share() - 0.5);
      length = orthogonalise(k);
    }
    normalise(frame[k], length);
  }

  private static void normalise(double[] vector, double length) {
    double factor = 1 / length;
    for (int i = 0; i < vector.length; i++) {
      vector[i] *= factor;
    }
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  @Override
  void closeGrowth(int mark) {
    for (int k = 0; k < dimension; k++) {
      growths[k].close(mark, FastMath.log(products[k]));
    }
  }

  @Override
  List<Estimate.Exponent> exponents() {
    return Stream.of(growths)
        .map(growth -> batches.mean(growth.sums()))
        .sorted(Comparator.comparingDouble(Estimate.Exponent::value).reversed())
        .toList();
  }
}
