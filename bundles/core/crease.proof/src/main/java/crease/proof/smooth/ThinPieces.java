package crease.proof.smooth;

import crease.base.BadInputException;
import crease.base.Names;
import crease.certificate.polytope.Collision;
import crease.exact.ConvexPolygon;
import crease.exact.HalfPlane;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.Piece;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds a piece without area in a planar family that is given by its pieces. A theorem lets such a
 * map take any piece on a border, but the formulas that stand for it may never take that one.
 */
final class ThinPieces {
  private ThinPieces() {}

  /**
   * Looks at the middle one of the maps that are meant.
   *
   * @throws BadInputException if it has such a piece, or is no map
   */
  static void refuse(MapFamily family, ParameterBox box, Optional<Collision> collision) {
    if (family.equations().isPresent()) {
      return;
    }
    ParameterBox meant =
        collision
            .map(one -> box.with(one.parameter(), one.clear(box.range(one.parameter()))))
            .orElse(box);
    for (Piece piece : family.at(meant.exactCentre()).pieces()) {
      ConvexPolygon part = square(piece.domain()).cut(piece.domain());
      if (!part.isEmpty() && !part.hasArea()) {
        throw new BadInputException(
            "the piece %s has no area; write the map as formulas"
                .formatted(Names.quote(piece.name())));
      }
    }
  }

  /** If whole coefficients are at most m, Cramer's rule puts each corner within 2 m^2 of 0. */
  private static ConvexPolygon square(List<HalfPlane> domain) {
    BigInteger m =
        domain.stream()
            .flatMap(half -> Rational.clearDenominators(half.a(), half.b(), half.c()).stream())
            .map(BigInteger::abs)
            .reduce(BigInteger.ONE, BigInteger::max);
    Rational far = Rational.of(m.pow(2).shiftLeft(2), BigInteger.ONE);
    return ConvexPolygon.hull(
        Stream.of(far, far.negate())
            .flatMap(x -> Stream.of(Point.of(x, far), Point.of(x, far.negate())))
            .toList());
  }
}
