package crease.exact;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The closed half-plane a x + b y + c &gt;= 0. */
public final class HalfPlane {
  // The coefficients are these integers over the positive w.
  final BigInteger a;
  final BigInteger b;
  private final BigInteger c;
  private final BigInteger w;

  // The same integers as the filter takes them.
  private final double nearA;
  private final double nearB;
  private final double nearC;

  HalfPlane(BigInteger a, BigInteger b, BigInteger c, BigInteger w) {
    this.a = a;
    this.b = b;
    this.c = c;
    this.w = w;
    this.nearA = Filter.near(a);
    this.nearB = Filter.near(b);
    this.nearC = Filter.near(c);
  }

  public static HalfPlane of(long a, long b, long c) {
    return of(Rational.of(a), Rational.of(b), Rational.of(c));
  }

  /** With a = b = 0 it is the whole plane, or nothing. */
  public static HalfPlane of(Rational a, Rational b, Rational c) {
    BigInteger w = Integers.denominator(a, b, c);
    return new HalfPlane(
        Integers.numerator(a, w), Integers.numerator(b, w), Integers.numerator(c, w), w);
  }

  /** What lies to the left, looking from one point to another. */
  public static HalfPlane leftOf(Point from, Point to) {
    return new HalfPlane(
        from.y.multiply(to.w).subtract(from.w.multiply(to.y)),
        from.w.multiply(to.x).subtract(from.x.multiply(to.w)),
        from.x.multiply(to.y).subtract(from.y.multiply(to.x)),
        BigInteger.ONE);
  }

  public Rational a() {
    return Rational.of(a, w);
  }

  public Rational b() {
    return Rational.of(b, w);
  }

  public Rational c() {
    return Rational.of(c, w);
  }

  /** The closed half-plane on the other side of the same line. */
  public HalfPlane opposite() {
    return new HalfPlane(a.negate(), b.negate(), c.negate(), w);
  }

  /** 1 strictly inside, 0 on the line and -1 outside. */
  public int side(Point point) {
    int sign = Filter.height(nearA, nearB, nearC, point);
    return sign != Filter.UNSURE ? sign : height(point).signum();
  }

  public boolean contains(Point point) {
    return side(point) >= 0;
  }

  /** The value of a x + b y + c. */
  public Rational valueAt(Point point) {
    return Rational.of(height(point), w.multiply(point.w));
  }

  /**
   * Where the line through two points meets the border.
   *
   * @throws ArithmeticException if that line is parallel to the border
   */
  public Point crossing(Point p, Point q) {
    BigInteger atP = height(p);
    BigInteger atQ = height(q);
    BigInteger x = atP.multiply(q.x).subtract(atQ.multiply(p.x));
    BigInteger y = atP.multiply(q.y).subtract(atQ.multiply(p.y));
    BigInteger z = atP.multiply(q.w).subtract(atQ.multiply(p.w));
    if (z.signum() == 0) {
      throw new ArithmeticException("the line is parallel to the border");
    }
    // Without lowest terms, each cut of a cut edge would double the digits.
    BigInteger common = Gcd.of(Gcd.of(x, z), y);
    BigInteger divisor = z.signum() > 0 ? common : common.negate();
    return new Point(
        Integers.over(x, divisor), Integers.over(y, divisor), Integers.over(z, divisor));
  }

  /** The points that a map sends into this half-plane. */
  public HalfPlane preimage(AffineMap map) {
    Vector normal = new Vector(a(), b());
    Matrix m = map.linear();
    return of(
        normal.dot(new Vector(m.a(), m.c())),
        normal.dot(new Vector(m.b(), m.d())),
        normal.dot(map.shift()).plus(c()));
  }

  private BigInteger height(Point point) {
    return point.combined(a, b, c);
  }

  /** Equal coefficients; a positive multiple is the same set but not equal. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof HalfPlane other
        && a().equals(other.a())
        && b().equals(other.b())
        && c().equals(other.c());
  }

  @Override
  public int hashCode() {
    return Objects.hash(a(), b(), c());
  }

  @Override
  public String toString() {
    return a() + " x + " + b() + " y + " + c() + " >= 0";
  }
}
