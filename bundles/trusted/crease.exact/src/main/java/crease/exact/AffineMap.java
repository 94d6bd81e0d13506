package crease.exact;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The map z -&gt; linear z + shift. */
public final class AffineMap {
  public static final AffineMap IDENTITY = of(Matrix.IDENTITY, Vector.of(0, 0));

  private final Matrix linear;
  private final Vector shift;

  // The same map as two rows of integers over the positive w.
  private final BigInteger[] rows;
  private final BigInteger w;

  /** The sign of the determinant. */
  final int orientation;

  private AffineMap(Matrix linear, Vector shift) {
    this.linear = linear;
    this.shift = shift;
    Rational[] entries = {linear.a(), linear.b(), shift.x(), linear.c(), linear.d(), shift.y()};
    this.w = Integers.denominator(entries);
    this.rows = new BigInteger[entries.length];
    for (int i = 0; i < entries.length; i++) {
      rows[i] = Integers.numerator(entries[i], w);
    }
    this.orientation = rows[0].multiply(rows[4]).compareTo(rows[1].multiply(rows[3]));
  }

  public static AffineMap of(Matrix linear, Vector shift) {
    return new AffineMap(linear, shift);
  }

  /** The map (x, y) -&gt; (a x + b y + e, c x + d y + f). */
  public static AffineMap of(
      Rational a, Rational b, Rational e, Rational c, Rational d, Rational f) {
    return of(new Matrix(a, b, c, d), new Vector(e, f));
  }

  public Matrix linear() {
    return linear;
  }

  public Vector shift() {
    return shift;
  }

  public Point apply(Point p) {
    return new Point(
        p.combined(rows[0], rows[1], rows[2]),
        p.combined(rows[3], rows[4], rows[5]),
        Integers.times(w, p.w));
  }

  /** The composition, in which the other acts first. */
  public AffineMap after(AffineMap first) {
    return of(linear.times(first.linear), linear.times(first.shift).plus(shift));
  }

  public boolean isInvertible() {
    return orientation != 0;
  }

  /**
   * The inverse.
   *
   * @throws ArithmeticException if there is none
   */
  public AffineMap inverse() {
    Matrix inverse = linear.inverse();
    return of(inverse, inverse.times(shift).times(Rational.ONE.negate()));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof AffineMap other
        && linear.equals(other.linear)
        && shift.equals(other.shift);
  }

  @Override
  public int hashCode() {
    return 31 * linear.hashCode() + shift.hashCode();
  }

  @Override
  public String toString() {
    return "z -> " + linear + " z + " + shift;
  }
}
