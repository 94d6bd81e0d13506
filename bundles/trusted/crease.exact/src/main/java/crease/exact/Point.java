package crease.exact;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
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

  // Its coordinates as the filter takes them.
  final double nearX;
  final double nearY;

  Point(BigInteger x, BigInteger y, BigInteger w) {
    this.x = x;
    this.y = y;
    this.w = w;
    double nearW = Filter.near(w);
    this.nearX = Filter.near(x) / nearW;
    this.nearY = Filter.near(y) / nearW;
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

  /** The least interval that holds the x of each of some points, of which there is one or more. */
  public static Interval extentOfX(Collection<Point> points) {
    return new Interval(
        Collections.min(points, Point::byX).x(), Collections.max(points, Point::byX).x());
  }

  /** The same for y. */
  public static Interval extentOfY(Collection<Point> points) {
    return new Interval(
        Collections.min(points, Point::byY).y(), Collections.max(points, Point::byY).y());
  }

  /** The integer a x + b y + c w. */
  BigInteger combined(BigInteger a, BigInteger b, BigInteger c) {
    return Integers.times(a, x).add(Integers.times(b, y)).add(Integers.times(c, w));
  }

  /** Orders points from left to right, and upwards where they share x. */
  static int leftToRight(Point p, Point q) {
    int order = byX(p, q);
    return order != 0 ? order : byY(p, q);
  }

  private static int byX(Point p, Point q) {
    int sign = Filter.difference(p.nearX, q.nearX);
    return sign != Filter.UNSURE ? sign : p.x().compareTo(q.x());
  }

  private static int byY(Point p, Point q) {
    int sign = Filter.difference(p.nearY, q.nearY);
    return sign != Filter.UNSURE ? sign : p.y().compareTo(q.y());
  }

  /** 1 if the path through three points turns left, -1 if it turns right, and 0 on a line. */
  public static int turn(Point p, Point q, Point r) {
    int sign = Filter.turn(p, q, r);
    return sign != Filter.UNSURE ? sign : HalfPlane.leftOf(p, q).side(r);
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return this == object || (object instanceof Point other && leftToRight(this, other) == 0);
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
