package crease.certificate;

import crease.exact.AffineMap;
import crease.exact.ConvexPolygon;
import crease.exact.HalfPlane;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;

/**
 * The same values with their fractions reduced. Work that is counted by the lengths of numbers then
 * does not depend on how they were written, or on whether they have been through a file.
 */
final class LowestTerms {
  private LowestTerms() {}

  static Certificate.Piece of(Certificate.Piece piece) {
    return new Certificate.Piece(
        piece.name(),
        piece.domain().stream()
            .map(half -> HalfPlane.of(of(half.a()), of(half.b()), of(half.c())))
            .toList(),
        piece.maps().stream().map(LowestTerms::of).toList());
  }

  static ConvexPolygon of(ConvexPolygon polygon) {
    return ConvexPolygon.hull(
        polygon.vertices().stream().map(z -> Point.of(of(z.x()), of(z.y()))).toList());
  }

  private static AffineMap of(AffineMap map) {
    Matrix m = map.linear();
    Vector shift = map.shift();
    return AffineMap.of(of(m.a()), of(m.b()), of(shift.x()), of(m.c()), of(m.d()), of(shift.y()));
  }

  /** Dividing by 1 reduces the fraction, as every {@link Rational#over} does. */
  private static Rational of(Rational value) {
    return value.over(Rational.ONE);
  }
}
