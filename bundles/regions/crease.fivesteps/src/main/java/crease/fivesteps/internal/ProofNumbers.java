package crease.fivesteps.internal;

import java.util.stream.DoubleStream;

/**
 * The cone's angles, the expansion factor and the exponent bound of a proof, rounded down to as
 * many digits as the exact prover gives. Each is the double nearest to such a decimal. {@link
 * StrictMath} gives the same bits on every machine, within 1 ulp of the logarithm and 2 of the
 * angle.
 */
final class ProofNumbers {
  /** The largest error that is accepted: in radians for an angle, and relative for a bound. */
  static final double ACCURACY = 1e-9;

  private static final int ANGLE_PLACES = 12;
  private static final int EXPANSION_DIGITS = 12;
  private static final int EXPONENT_DIGITS = 9;

  /** The powers of ten that are exact as doubles. */
  private static final double[] TENS = DoubleStream.iterate(1, t -> 10 * t).limit(23).toArray();

  private final Ball factor = new Ball();
  private double coneFrom;
  private double coneTo;
  private double expansion;
  private double exponentBound;

  /** Takes the numbers of a run that ended in chaos, and tells whether all are accurate. */
  boolean take(FiveSteps steps) {
    coneFrom = angle(steps.cone().from());
    coneTo = angle(steps.cone().to());
    double least = factor.root(steps.leastHSquared()).lower();
    expansion = roundDown(least, EXPANSION_DIGITS);
    // The decimal is not below the next double down. Two more steps down cover the logarithm's ulp.
    double logarithm = Math.nextDown(Math.nextDown(StrictMath.log(Math.nextDown(expansion))));
    exponentBound =
        roundDown(Math.nextDown(logarithm / (steps.pMax() + steps.qMax())), EXPONENT_DIGITS);
    return 2 * factor.radius() < ACCURACY * least
        && !Double.isNaN(coneFrom + coneTo + exponentBound);
  }

  double coneFrom() {
    return coneFrom;
  }

  double coneTo() {
    return coneTo;
  }

  /** Less than the least H on J. */
  double expansion() {
    return expansion;
  }

  /** At most ln(expansion) / (pMax + qMax). */
  double exponentBound() {
    return exponentBound;
  }

  /** The angle in [0, pi), or NaN if it is inaccurate or may lie either side of 0 = pi. */
  private static double angle(Ray ray) {
    double x = ray.x().middle();
    double y = ray.y().middle();
    int side = ray.y().sign();
    double error = (ray.x().radius() + ray.y().radius()) / Math.max(Math.abs(x), Math.abs(y));
    if (side == 0 || !(2 * error < ACCURACY)) {
      return Double.NaN;
    }
    return Math.floor(StrictMath.atan2(side * y, side * x) * TENS[ANGLE_PLACES])
        / TENS[ANGLE_PLACES];
  }

  /** A positive decimal of so many digits that is below a value, or NaN if none is in reach. */
  static double roundDown(double value, int digits) {
    if (value >= TENS[digits]) {
      for (double unit : TENS) {
        if (value / unit < TENS[digits]) {
          return Math.floor(Math.nextDown(value / unit)) * unit;
        }
      }
    } else {
      for (double scale : TENS) {
        if (value * scale >= TENS[digits - 1]) {
          return Math.floor(Math.nextDown(value * scale)) / scale;
        }
      }
    }
    return Double.NaN;
  }
}
