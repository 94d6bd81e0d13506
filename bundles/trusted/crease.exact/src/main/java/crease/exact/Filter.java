package crease.exact;

import java.math.BigInteger;

/**
 * Signs from doubles, where they are far enough from zero for rounding not to matter. Each method
 * gives 1 or -1 if that is the exact sign, and otherwise {@link #UNSURE}, on which its caller turns
 * to integers. So the filter changes no result, and {@code -Dcrease.filter=false} leaves it out.
 *
 * <p>The bound. Let u = 2^-53. An integer of at most {@link #MOST_BITS} bits becomes a double with
 * a relative error of at most 2u, and a quotient of two has at most 6u. Each formula below is a sum
 * of products of two such numbers, or of single ones. A term meets at most 4 more roundings, so it
 * is multiplied by a factor within (1 + 6u)^2 (1 + u)^4 - 1 &lt; 17u of 1. The error is thus below
 * 17u S, where S is the sum of the sizes of the exact terms. The same formula on absolute values
 * gives at least (1 - 17u) S, and {@link #SHARE} = 32u of that exceeds the error.
 *
 * <p>The numbers are 0, or between 2^-500 and 2^500 in size, so nothing overflows. Only a product
 * can lose digits by underflow, and then less than 2^-1074, which {@link #UNDERFLOW} covers. A
 * longer integer becomes NaN, which fails every comparison.
 */
final class Filter {
  static final int UNSURE = 0;

  private static final boolean LEFT_OUT = "false".equals(System.getProperty("crease.filter"));
  private static final int MOST_BITS = 500;
  private static final double SHARE = 0x1p-48;
  private static final double UNDERFLOW = Double.MIN_NORMAL;

  private Filter() {}

  /** An integer as the other methods take it. */
  static double near(BigInteger integer) {
    int bits = integer.bitLength();
    if (LEFT_OUT || bits > MOST_BITS) {
      return Double.NaN;
    }
    return bits < Long.SIZE ? (double) integer.longValue() : integer.doubleValue();
  }

  /** The sign of p - q. */
  static int difference(double p, double q) {
    return sign(p - q, Math.abs(p) + Math.abs(q));
  }

  /** The sign of a x + b y + c. */
  static int height(double a, double b, double c, Point z) {
    double ax = a * z.nearX;
    double by = b * z.nearY;
    return sign(ax + by + c, Math.abs(ax) + Math.abs(by) + Math.abs(c));
  }

  /** The sign of the cross product of q - p and r - p. */
  static int turn(Point p, Point q, Point r) {
    double px = Math.abs(p.nearX);
    double py = Math.abs(p.nearY);
    return sign(
        (q.nearX - p.nearX) * (r.nearY - p.nearY) - (q.nearY - p.nearY) * (r.nearX - p.nearX),
        (Math.abs(q.nearX) + px) * (Math.abs(r.nearY) + py)
            + (Math.abs(q.nearY) + py) * (Math.abs(r.nearX) + px));
  }

  private static int sign(double value, double sizeOfTerms) {
    double error = SHARE * sizeOfTerms + UNDERFLOW;
    if (value > error) {
      return 1;
    }
    return value < -error ? -1 : UNSURE;
  }
}
