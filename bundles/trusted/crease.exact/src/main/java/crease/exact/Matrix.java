package crease.exact;

/** The matrix with rows (a, b) and (c, d). */
public record Matrix(Rational a, Rational b, Rational c, Rational d) {
  public static final Matrix IDENTITY = of(1, 0, 0, 1);

  public static Matrix of(long a, long b, long c, long d) {
    return new Matrix(Rational.of(a), Rational.of(b), Rational.of(c), Rational.of(d));
  }

  public Rational trace() {
    return a.plus(d);
  }

  public Rational determinant() {
    return a.times(d).minus(b.times(c));
  }

  /** trace^2 - 4 det, which is positive exactly when the eigenvalues are real and distinct. */
  public Rational discriminant() {
    return trace().pow(2).minus(Rational.of(4).times(determinant()));
  }

  public Vector times(Vector v) {
    return new Vector(a.times(v.x()).plus(b.times(v.y())), c.times(v.x()).plus(d.times(v.y())));
  }

  /** The product, in which the other acts first. */
  public Matrix times(Matrix other) {
    Vector left = times(new Vector(other.a, other.c));
    Vector right = times(new Vector(other.b, other.d));
    return new Matrix(left.x(), right.x(), left.y(), right.y());
  }

  /** This to a power that is not negative. */
  public Matrix pow(int exponent) {
    if (exponent < 0) {
      throw new IllegalArgumentException("negative exponent " + exponent);
    }
    if (exponent <= 1) {
      return exponent == 0 ? IDENTITY : this;
    }
    Matrix root = pow(exponent / 2);
    return exponent % 2 == 0 ? root.times(root) : times(root.times(root));
  }

  /**
   * The inverse.
   *
   * @throws ArithmeticException if the determinant is zero
   */
  public Matrix inverse() {
    Rational det = determinant();
    return new Matrix(d.over(det), b.negate().over(det), c.negate().over(det), a.over(det));
  }

  @Override
  public String toString() {
    return "[[" + a + ", " + b + "], [" + c + ", " + d + "]]";
  }
}
