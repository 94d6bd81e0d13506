package crease.orbits;

import java.util.Arrays;

/** A tangent vector of any dimension, and how much it has grown. Its length is in units. */
final class TangentVector {
  private static final double LONGEST = 1e30;
  private static final double LN_2 = StrictMath.log(2);

  private final double[] perUnit;
  private double[] vector;
  private double[] spare;
  private long doublings;
  private double length;
  private double lastLength;

  TangentVector(Units units, int dimension) {
    this.perUnit = new double[dimension];
    this.vector = new double[dimension];
    this.spare = new double[dimension];
    Arrays.setAll(perUnit, i -> 1 / units.unit(i));
    restart();
    lastLength = length;
  }

  /** Multiplies it by a Jacobian. If that makes it zero or infinite, it starts afresh. */
  void push(double[] jacobian) {
    int n = perUnit.length;
    double[] old = vector;
    vector = spare;
    spare = old;
    length = 0;
    for (int i = 0; i < n; i++) {
      double sum = 0;
      for (int j = 0; j < n; j++) {
        sum += jacobian[i * n + j] * old[j];
      }
      vector[i] = sum;
      length += Math.abs(sum) * perUnit[i];
    }
    if (!(length > 1 / LONGEST && length < LONGEST)) {
      rescale();
    }
  }

  /** The logarithm of the factor by which it has grown since the last call. */
  double takeGrowth() {
    double growth = doublings * LN_2 + StrictMath.log(length / lastLength);
    doublings = 0;
    lastLength = length;
    return growth;
  }

  private void rescale() {
    int exponent = Math.getExponent(length);
    doublings += exponent;
    if (exponent < Double.MIN_EXPONENT || exponent > Double.MAX_EXPONENT) {
      restart();
    } else {
      Arrays.setAll(vector, i -> Math.scalb(vector[i], -exponent));
      length = Math.scalb(length, -exponent);
    }
  }

  private void restart() {
    length = 0;
    for (int i = 0; i < vector.length; i++) {
      vector[i] = StartingPoints.generic(i) / perUnit[i];
      length += StartingPoints.generic(i);
    }
  }
}
