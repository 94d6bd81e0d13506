package crease.model;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Rational;
import java.util.List;

/**
 * The border-collision normal form (x, y) -&gt; (tau x + y + mu, -delta x), with tauL and deltaL
 * where x &lt;= 0, and tauR and deltaR where x &gt;= 0.
 */
public record NormalForm(
    Rational tauL, Rational deltaL, Rational tauR, Rational deltaR, Rational mu) {
  /** The half-plane x &lt;= 0. */
  public static final HalfPlane LEFT = HalfPlane.of(-1, 0, 0);

  /** The half-plane x &gt;= 0. */
  public static final HalfPlane RIGHT = HalfPlane.of(1, 0, 0);

  /** The map f_L of the left half-plane. */
  public AffineMap left() {
    return half(tauL, deltaL);
  }

  /** The map f_R of the right half-plane. */
  public AffineMap right() {
    return half(tauR, deltaR);
  }

  /** The map f, with the pieces L and R in that order. */
  public PiecewiseMap map() {
    return new PiecewiseMap(
        List.of(new Piece("L", List.of(LEFT), left()), new Piece("R", List.of(RIGHT), right())));
  }

  private AffineMap half(Rational tau, Rational delta) {
    return AffineMap.of(tau, Rational.ONE, mu, delta.negate(), Rational.ZERO, Rational.ZERO);
  }

  @Override
  public String toString() {
    return "tauL="
        + tauL
        + " deltaL="
        + deltaL
        + " tauR="
        + tauR
        + " deltaR="
        + deltaR
        + " mu="
        + mu;
  }
}
