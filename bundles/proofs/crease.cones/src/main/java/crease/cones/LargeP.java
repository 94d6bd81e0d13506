package crease.cones;

import crease.base.BadInputException;
import crease.exact.Matrix;
import crease.exact.Rational;

/**
 * The limits of the fixed points of G_pq as p grows, when A_L is a saddle with positive eigenvalues
 * (tauL &gt; deltaL + 1). H_pq then tends to infinity in every direction but the unstable one. See
 * Glendinning and Simpson, arXiv:2108.05999, section 9.
 *
 * @param stable the limit of the stable fixed point: where A_R^q takes A_L's expanding direction
 * @param unstable the limit of the unstable fixed point: A_L's contracting direction
 * @param growth A_L's larger eigenvalue, by which H grows with each further p, rounded
 */
public record LargeP(Direction stable, Direction unstable, double growth) {
  /**
   * The limits for the matrices {@code after} times {@code left}^p.
   *
   * @param left A_L
   * @param after A_R^q, which must be invertible
   * @throws BadInputException if A_L is no such saddle, or the two limits are the same direction
   */
  public static LargeP of(Matrix left, Matrix after) {
    Rational determinant = left.determinant();
    if (determinant.signum() <= 0 || !left.trace().isAbove(determinant.plus(Rational.ONE))) {
      throw new BadInputException("the limits for large p need deltaL > 0 and tauL > deltaL + 1");
    }
    Direction unstable = new AngleMap(left).fixedPoints().orElseThrow().unstable();
    Matrix conjugate = after.times(left).times(after.inverse());
    Direction stable = new AngleMap(conjugate).fixedPoints().orElseThrow().stable();
    if (stable.equals(unstable)) {
      throw new BadInputException(
          "there are no limits for this q: A_R^q takes A_L's expanding direction to its contracting one");
    }
    double growth = (left.trace().toDouble() + Math.sqrt(left.discriminant().toDouble())) / 2;
    return new LargeP(stable, unstable, growth);
  }
}
