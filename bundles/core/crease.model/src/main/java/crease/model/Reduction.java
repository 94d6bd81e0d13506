package crease.model;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Matrix;
import crease.exact.Rational;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The attempt to write a map as a {@link NormalForm} with mu = 1. */
@ProviderType
public sealed interface Reduction {
  /**
   * The map is the normal form, seen in other coordinates.
   *
   * @param coordinates takes a point of the map's plane to the normal form's
   * @param left the index of the map's piece that becomes L; the other becomes R
   */
  record Reduced(NormalForm form, AffineMap coordinates, int left) implements Reduction {}

  /** The map has no such form, for the reason given. */
  record Irreducible(String reason) implements Reduction {}

  /**
   * Reduces a continuous map of two pieces that meet in a line h = 0.
   *
   * <p>With X = h and Y = h(f) - tau h, both pieces give the same Y, and by Cayley-Hamilton Y(f) =
   * mu - delta X for one constant mu. So (X, Y - mu) / mu are the coordinates sought. A negative mu
   * thereby swaps the sides.
   */
  static Reduction of(PiecewiseMap map) {
    List<Piece> pieces = map.pieces();
    if (pieces.size() != 2 || pieces.stream().anyMatch(piece -> piece.domain().size() != 1)) {
      return new Irreducible("the map does not consist of two half-planes");
    }
    HalfPlane h = pieces.get(1).domain().get(0);
    AffineMap f = pieces.get(1).map();
    Rational tau = f.linear().trace();
    HalfPlane hf = h.preimage(f);
    HalfPlane y =
        HalfPlane.of(
            hf.a().minus(tau.times(h.a())),
            hf.b().minus(tau.times(h.b())),
            hf.c().minus(tau.times(h.c())));
    Rational mu = y.preimage(f).c().plus(f.linear().determinant().times(h.c()));
    if (mu.signum() == 0) {
      return new Irreducible("mu is 0: a fixed point lies on the switching line");
    }
    AffineMap coordinates =
        AffineMap.of(
            h.a().over(mu),
            h.b().over(mu),
            h.c().over(mu),
            y.a().over(mu),
            y.b().over(mu),
            y.c().minus(mu).over(mu));
    if (!coordinates.isInvertible()) {
      return new Irreducible("the switching line is parallel to its own preimage");
    }
    return confirm(map.inCoordinates(coordinates), coordinates, mu.signum() > 0 ? 0 : 1);
  }

  private static Reduction confirm(PiecewiseMap changed, AffineMap coordinates, int left) {
    Piece l = changed.pieces().get(left);
    Piece r = changed.pieces().get(1 - left);
    Matrix aL = l.map().linear();
    Matrix aR = r.map().linear();
    NormalForm form =
        new NormalForm(aL.trace(), aL.determinant(), aR.trace(), aR.determinant(), Rational.ONE);
    if (!isSideOfAxis(l, -1) || !isSideOfAxis(r, 1)) {
      return new Irreducible("the two pieces do not meet in one line");
    }
    if (!l.map().equals(form.left()) || !r.map().equals(form.right())) {
      return new Irreducible("the map is not continuous");
    }
    return new Reduced(form, coordinates, left);
  }

  private static boolean isSideOfAxis(Piece piece, int side) {
    HalfPlane half = piece.domain().get(0);
    return half.a().signum() == side && half.b().signum() == 0 && half.c().signum() == 0;
  }
}
