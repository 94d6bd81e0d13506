package crease.exact;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A point of the plane with rational coordinates.
 *
 * <p>It is held as integers (x, y, w) with w &gt; 0, meaning (x/w, y/w), and not in lowest terms:
 * mapping a point and testing it against a line then take multiplications alone.
 */
public final class Point {
  public static final Point ORIGIN = of(0, 0);

  final BigInteger x;
  final BigInteger y;
  final BigInteger w;

  Point(BigInteger x, BigInteger y, BigInteger w) {
    this.x = x;
    this.y = y;
    this.w = w;
  }

  public static Point of(long x, long y) {
    return of(x, y, 1);
  }

  /** The point (x, y) / denominator, for a positive denominator. */
  public static Point of(long x, long y, long denominator) {
    if (denominator <= 0) {
      throw new IllegalArgumentException("the denominator " + denominator + " is not positive");
    }
    return new Point(BigInteger.valueOf(x), BigInteger.valueOf(y), BigInteger.valueOf(denominator));
  }

  public static Point of(Rational x, Rational y) {
    BigInteger w = Integers.denominator(x, y);
    return new Point(Integers.numerator(x, w), Integers.numerator(y, w), w);
  }

  public Rational x() {
    return Rational.of(x, w);
  }

  public Rational y() {
    return Rational.of(y, w);
  }

  /** The double nearest to x: for searching and drawing only. */
  public double xToDouble() {
    return Integers.quotient(x, w);
  }

  /** The double nearest to y: for searching and drawing only. */
  public double yToDouble() {
    return Integers.quotient(y, w);
  }

  /** Seven significant digits of each coordinate, for reports. */
  public String toShortString() {
    return "(" + x().toShortString() + ", " + y().toShortString() + ")";
  }

  /** Orders points from left to right, and upwards where they share x. */
  static int leftToRight(Point p, Point q) {
    int order = p.x.multiply(q.w).compareTo(q.x.multiply(p.w));
    return order != 0 ? order : p.y.multiply(q.w).compareTo(q.y.multiply(p.w));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Point other && leftToRight(this, other) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * x().hashCode() + y().hashCode();
  }

  @Override
  public String toString() {
    return "(" + x() + ", " + y() + ")";
  }
}
