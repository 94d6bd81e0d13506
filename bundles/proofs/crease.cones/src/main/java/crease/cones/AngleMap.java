package crease.cones;

import crease.exact.Matrix;
import crease.exact.Rational;
import crease.exact.Vector;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/**
 * What a matrix M does to the unit vector at the angle theta: it turns it to the angle G(theta) and
 * stretches it to the length H(theta). Angles are taken modulo pi.
 *
 * <p>G, its slope and H are in doubles, for reports and drawing. All else is exact. See Glendinning
 * and Simpson, arXiv:2108.05999, sections 6 to 8.
 */
public record AngleMap(Matrix matrix) {
  /**
   * The fixed points of G: the eigenvectors of the larger and of the smaller eigenvalue in size.
   */
  public record FixedPoints(Direction stable, Direction unstable) {}

  /** G(theta), in [0, pi). */
  public double g(double theta) {
    double angle = StrictMath.atan2(imageY(theta), imageX(theta));
    double wrapped = angle < 0 ? angle + Math.PI : angle;
    return wrapped < Math.PI ? wrapped + 0.0 : 0;
  }

  /** dG/dtheta = det(M) / H(theta)^2. */
  public double slope(double theta) {
    return matrix.determinant().toDouble() / h(theta) / h(theta);
  }

  /** H(theta). */
  public double h(double theta) {
    return StrictMath.hypot(imageX(theta), imageY(theta));
  }

  private double imageX(double theta) {
    return matrix.a().toDouble() * StrictMath.cos(theta)
        + matrix.b().toDouble() * StrictMath.sin(theta);
  }

  private double imageY(double theta) {
    return matrix.c().toDouble() * StrictMath.cos(theta)
        + matrix.d().toDouble() * StrictMath.sin(theta);
  }

  /** The fixed points of G, if the eigenvalues are real and differ in size. */
  public Optional<FixedPoints> fixedPoints() {
    int trace = matrix.trace().signum();
    // The zeros of b y^2 + (a - d) x y - c x^2. It rises through that of the greater eigenvalue.
    return Direction.whereNotPositive(matrix.b(), matrix.a().minus(matrix.d()), matrix.c().negate())
        .filter(zeros -> trace != 0)
        .map(
            z -> trace > 0 ? new FixedPoints(z.to(), z.from()) : new FixedPoints(z.from(), z.to()));
  }

  /** The arc from theta_dec to theta_inc, on which H &lt;= 1, if H = 1 has exactly two roots. */
  public Optional<Arc> notExpanded() {
    Matrix squares = gram();
    return Direction.whereNotPositive(
        squares.d().minus(Rational.ONE),
        squares.b().plus(squares.c()),
        squares.a().minus(Rational.ONE));
  }

  /** The least H^2 on the arc from one vector to another, to about so many digits and not above. */
  Rational leastHSquared(Vector from, Vector to, int digits) {
    Matrix gram = gram();
    Arc arc = new Arc(Direction.of(from), Direction.of(to));
    // H is least along the second eigenvector of the Gram matrix, and has no other local minimum.
    if (new AngleMap(gram).fixedPoints().filter(f -> arc.contains(f.unstable())).isPresent()) {
      MathContext up = new MathContext(digits, RoundingMode.CEILING);
      Rational root = Rational.of(gram.discriminant().round(digits, RoundingMode.CEILING).sqrt(up));
      return gram.determinant().times(Rational.of(2)).over(gram.trace().plus(root));
    }
    return hSquared(from, digits).min(hSquared(to, digits));
  }

  private Rational hSquared(Vector v, int digits) {
    Vector image = matrix.times(v);
    List<BigInteger> squares = Rational.clearDenominators(image.dot(image), v.dot(v));
    return Rational.of(
        Rational.of(squares.get(0), squares.get(1)).round(digits, RoundingMode.FLOOR));
  }

  /** M^T M, the matrix of the quadratic form H^2. */
  private Matrix gram() {
    return new Matrix(matrix.a(), matrix.c(), matrix.b(), matrix.d()).times(matrix);
  }
}
