package crease.cycles.internal.affine;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Rational;
import crease.model.Piece;
import java.util.List;

/**
 * One piece of a map, in any number of variables.
 *
 * @param sides where it applies. Neighbours in a list of pieces share their first sides as objects
 */
public record AffinePiece(String name, List<Side> sides, Transform map) {
  public AffinePiece {
    sides = List.copyOf(sides);
  }

  AffinePiece named(String other) {
    return new AffinePiece(other, sides, map);
  }

  /** The sides without their borders. */
  public List<Side> interior() {
    return sides.stream()
        .map(side -> side.form().isConstant() ? side : new Side(side.form(), true))
        .toList();
  }

  /** The piece of a map of the plane, closed and with its coefficients rounded. */
  public Piece rounded() {
    List<Rational> x = map.rows().get(0).near();
    List<Rational> y = map.rows().get(1).near();
    return new Piece(
        name,
        sides.stream()
            .map(side -> side.form().near())
            .map(half -> HalfPlane.of(half.get(0), half.get(1), half.get(2)))
            .toList(),
        AffineMap.of(x.get(0), x.get(1), x.get(2), y.get(0), y.get(1), y.get(2)));
  }
}
