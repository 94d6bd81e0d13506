package crease.orbits.internal.compiler;

import crease.model.formula.PlainEvaluator;

/**
 * The methods that compiled code calls, one for each {@link Primitive} that is no instruction. As
 * in {@link PlainEvaluator}, a condition is 1 or 0, what is undefined is NaN, and the results are
 * the same on every machine.
 */
final class Arithmetic {
  private Arithmetic() {}

  static double divide(double u, double v) {
    return v == 0 ? Double.NaN : u / v;
  }

  /** The slope of |u|, which is -1 at 0. A branch here would be mispredicted on a chaotic orbit. */
  static double side(double u) {
    return -Math.copySign(1, 0 - u);
  }

  static double sign(double u) {
    return Math.signum(u);
  }

  static double less(double u, double v) {
    if (u < v) {
      return 1;
    }
    return u >= v ? 0 : Double.NaN;
  }

  static double atMost(double u, double v) {
    if (u <= v) {
      return 1;
    }
    return u > v ? 0 : Double.NaN;
  }

  static double select(double condition, double then, double otherwise) {
    if (condition > 0) {
      return then;
    }
    return condition <= 0 ? otherwise : Double.NaN;
  }

  /** The product of two slopes. What is constant stays so, even under a root of 0. */
  static double chain(double outer, double inner) {
    return inner == 0 ? 0 : outer * inner;
  }

  static double abs(double u) {
    return Math.abs(u);
  }

  static double min(double u, double v) {
    return Math.min(u, v);
  }

  static double max(double u, double v) {
    return Math.max(u, v);
  }

  static double floor(double u) {
    return Math.floor(u);
  }

  static double sqrt(double u) {
    return Math.sqrt(u);
  }

  /** The next double towards 0. */
  static double inward(double u) {
    return Math.nextAfter(u, 0);
  }

  static double power(double u, double v) {
    return Double.isNaN(u) || (u == 0 && v < 0) ? Double.NaN : StrictMath.pow(u, v);
  }

  /** The derivative of u^v by u. */
  static double powerSlope(double u, double v) {
    return v == 0 ? 0 : v * StrictMath.pow(u, v - 1);
  }

  /** The derivative of a power of u by its exponent. */
  static double powerGrowth(double u, double power) {
    return power == 0 ? 0 : power * StrictMath.log(u);
  }

  static double exp(double u) {
    return StrictMath.exp(u);
  }

  static double log(double u) {
    return u > 0 ? StrictMath.log(u) : Double.NaN;
  }

  static double sin(double u) {
    return StrictMath.sin(u);
  }

  static double cos(double u) {
    return StrictMath.cos(u);
  }

  static double tan(double u) {
    return StrictMath.tan(u);
  }

  static double tanh(double u) {
    return StrictMath.tanh(u);
  }

  /** Equal to 1 - tanh(u)^2, which would round to 0 for |u| above 19. */
  static double tanhSlope(double u) {
    double e = StrictMath.exp(-2 * Math.abs(u));
    return 4 * e / ((1 + e) * (1 + e));
  }

  static double atan(double u) {
    return StrictMath.atan(u);
  }
}
