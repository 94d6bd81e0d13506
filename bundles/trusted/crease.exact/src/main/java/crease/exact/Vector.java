package crease.exact;

/** A tangent vector. A position is a {@link Point}. */
public record Vector(Rational x, Rational y) {
  public static Vector of(long x, long y) {
    return new Vector(Rational.of(x), Rational.of(y));
  }

  public Vector plus(Vector other) {
    return new Vector(x.plus(other.x), y.plus(other.y));
  }

  public Vector times(Rational factor) {
    return new Vector(x.times(factor), y.times(factor));
  }

  public Rational dot(Vector other) {
    return x.times(other.x).plus(y.times(other.y));
  }

  /** The determinant of this and the other: positive when the other lies anticlockwise of this. */
  public Rational cross(Vector other) {
    return x.times(other.y).minus(y.times(other.x));
  }

  /** The angle of this vector's line in [0, pi), rounded: for reports and drawing only. */
  public double angle() {
    if (x.signum() == 0) {
      return Math.PI / 2;
    }
    double angle = StrictMath.atan(y.over(x).toDouble());
    return angle >= 0 ? angle + 0.0 : Math.min(angle + Math.PI, Math.nextDown(Math.PI));
  }

  @Override
  public String toString() {
    return "(" + x + ", " + y + ")";
  }
}
