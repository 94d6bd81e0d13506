package crease.orbits.internal;

import crease.orbits.NumericMap;
import crease.orbits.Stepper;

/**
 * Takes steps with a little noise, since rounding alone can drop an orbit on an unstable cycle or
 * line for good. Each step of mod(2 x, 1) shifts one binary digit out, and the noise shifts new
 * ones in.
 *
 * <p>The noise only ever moves a variable towards its value before the step. So it takes no orbit
 * out of an interval that the map keeps, such as [0, 1] for 4 x (1 - x). A variable whose formula
 * is flat, such as a switch or a value at its limit, gets none.
 */
public final class JitteredStepper {
  /** The most noise as a share of a variable's size: the last eight binary digits. */
  private static final double OF_SIZE = 0x1p-44;

  /** The most noise as a share of the step, which is less for a map far from the origin. */
  private static final double OF_STEP = 0x1p-20;

  private final Stepper stepper;
  private final Jitter jitter;
  private final double[] before;

  public JitteredStepper(NumericMap map, long seed) {
    this.stepper = map.stepper();
    this.jitter = new Jitter(seed);
    this.before = new double[map.dimension()];
  }

  /** The stepper without noise. */
  public Stepper plain() {
    return stepper;
  }

  /** As {@link Stepper#step(double[], double[])}. */
  public Stepper.Outcome step(double[] point, double[] jacobian) {
    int n = before.length;
    for (int i = 0; i < n; i++) {
      before[i] = point[i];
    }
    Stepper.Outcome outcome = stepper.step(point, jacobian);
    for (int i = 0; i < n; i++) {
      double back = before[i] - point[i];
      if (back != 0 && !isFlat(jacobian, i)) {
        double size = OF_SIZE * (Math.abs(before[i]) + Math.abs(point[i]));
        double step = OF_STEP * Math.abs(back);
        point[i] += Math.copySign(size < step ? size : step, back) * jitter.share();
      }
    }
    return outcome;
  }

  private boolean isFlat(double[] jacobian, int row) {
    for (int j = 0; j < before.length; j++) {
      if (jacobian[row * before.length + j] != 0) {
        return false;
      }
    }
    return true;
  }
}
