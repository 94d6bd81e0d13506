package crease.cones;

import crease.exact.Rational;
import crease.exact.Vector;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A line through the origin, held exactly: its slope is (p + s sqrt(r)) / q for integers with q
 * &gt; 0, r &gt;= 0 and s = 1 or -1, or it is vertical. Eigenvectors of rational matrices have this
 * form.
 *
 * <p>Directions are ordered by slope with the vertical last, which goes once round anticlockwise.
 */
public final class Direction implements Comparable<Direction> {
  private static final Direction VERTICAL = ofSlope(BigInteger.ONE, BigInteger.ZERO);
  private static final int DOUBLE_PLACES = 20;

  private final BigInteger p;
  private final int s;
  private final BigInteger r;
  private final BigInteger q;

  private Direction(BigInteger p, int s, BigInteger r, BigInteger q) {
    boolean flip = q.signum() < 0;
    this.p = flip ? p.negate() : p;
    this.s = flip ? -s : s;
    this.r = r;
    this.q = q.abs();
  }

  private static Direction ofSlope(BigInteger rise, BigInteger run) {
    return new Direction(rise, 1, BigInteger.ZERO, run);
  }

  /** The direction of a vector that is not zero. */
  public static Direction of(Vector v) {
    List<BigInteger> xy = Rational.clearDenominators(v.x(), v.y());
    return v.x().signum() == 0 ? VERTICAL : ofSlope(xy.get(1), xy.get(0));
  }

  /**
   * Where the form a y^2 + b x y + c x^2 is not positive: the arc from the zero at which it falls
   * to the zero at which it rises. Empty unless it has exactly two zeros.
   */
  static Optional<Arc> whereNotPositive(Rational a, Rational b, Rational c) {
    List<BigInteger> abc = Rational.clearDenominators(a, b, c);
    BigInteger minusB = abc.get(1).negate();
    BigInteger discriminant = minusB.pow(2).subtract(abc.get(0).multiply(abc.get(2)).shiftLeft(2));
    if (discriminant.signum() <= 0) {
      return Optional.empty();
    }
    if (a.signum() == 0) {
      Direction finite = ofSlope(abc.get(2), minusB);
      return Optional.of(b.signum() > 0 ? new Arc(VERTICAL, finite) : new Arc(finite, VERTICAL));
    }
    BigInteger twiceA = abc.get(0).shiftLeft(1);
    return Optional.of(
        new Arc(
            new Direction(minusB, -1, discriminant, twiceA),
            new Direction(minusB, 1, discriminant, twiceA)));
  }

  /** The angle in [0, pi), rounded: for reports and drawing only. */
  public double angle() {
    return approximate(DOUBLE_PLACES).angle();
  }

  /**
   * A vector with x &gt;= 0 and coordinates of so many decimal places, the larger of size 1, whose
   * angle is within 2 units of the last place of this direction's.
   */
  Vector approximate(int places) {
    if (q.signum() == 0) {
      return Vector.of(0, 1);
    }
    BigInteger unit = BigInteger.TEN.pow(places);
    BigInteger root = r.multiply(unit.pow(2)).sqrt();
    BigInteger x = q.multiply(unit);
    BigInteger y = p.multiply(unit).add(s > 0 ? root : root.negate());
    BigInteger size = x.max(y.abs());
    return new Vector(
        Rational.of(x.multiply(unit).divide(size), unit),
        Rational.of(y.multiply(unit).divide(size), unit));
  }

  @Override
  public int compareTo(Direction other) {
    if (q.signum() == 0 || other.q.signum() == 0) {
      return other.q.signum() - q.signum();
    }
    return sign(
        p.multiply(other.q).subtract(other.p.multiply(q)),
        signed(s, r.multiply(other.q.pow(2))),
        signed(-other.s, other.r.multiply(q.pow(2))));
  }

  /**
   * The sign of n + root(a) + root(b), where root(a) is the square root of |a| with the sign of a.
   * Since root is increasing and odd, root(a) + root(b) has the sign of a + b.
   */
  private static int sign(BigInteger n, BigInteger a, BigInteger b) {
    int roots = a.add(b).signum();
    if (n.signum() * roots >= 0) {
      return Integer.signum(n.signum() + roots);
    }
    // n and the roots' sum differ in sign. The difference of their squares is m - root(4 a b).
    BigInteger m = n.pow(2).subtract(a.abs()).subtract(b.abs());
    return n.signum() * m.multiply(m.abs()).compareTo(a.multiply(b).shiftLeft(2));
  }

  private static BigInteger signed(int sign, BigInteger value) {
    return sign > 0 ? value : value.negate();
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Direction other && compareTo(other) == 0;
  }

  /** Equal directions may have different p, r and q, so this hashes only whether it is vertical. */
  @Override
  public int hashCode() {
    return q.signum();
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.6f", angle());
  }
}
