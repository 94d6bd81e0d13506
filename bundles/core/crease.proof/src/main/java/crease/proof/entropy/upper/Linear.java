package crease.proof.entropy.upper;

import crease.exact.interval.Range;

/**
 * Encloses a function of the {@link Cube}'s coordinates z: at each point of some box, its value is
 * slopes . z plus a number in the rest.
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and is read in hot loops.
record Linear(double[] slopes, Range rest) {
  /** A function of which only the values are known. */
  static Linear within(Range values, int coordinates) {
    return new Linear(new double[coordinates], values);
  }

  /** A multiple of one coordinate, plus a constant. */
  static Linear along(int axis, double slope, double constant, int coordinates) {
    double[] slopes = new double[coordinates];
    slopes[axis] = slope;
    return new Linear(slopes, Range.of(constant));
  }

  /** About half the width of the rest. */
  double error() {
    return rest.high() / 2 - rest.low() / 2;
  }
}
