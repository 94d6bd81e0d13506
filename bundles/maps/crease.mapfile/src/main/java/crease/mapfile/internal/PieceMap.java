package crease.mapfile.internal;

import crease.base.BadInputException;
import crease.exact.AffineMap;
import crease.exact.Rational;
import crease.model.ParameterBox;
import java.util.List;
import java.util.stream.Stream;

/** The affine map of one piece, as a function of the parameters. */
final class PieceMap {
  private final String place;
  private final List<Divisor> divisors;
  private final BezierPatch coefficients;
  private final List<Formula> formulas;

  /**
   * The map with two formulas.
   *
   * @param place what messages call the piece
   */
  PieceMap(String place, Formula x, Formula y) {
    this.place = place;
    formulas = List.of(x, y);
    divisors = Stream.concat(x.divisors().stream(), y.divisors().stream()).distinct().toList();
    coefficients = new BezierPatch(List.of(x.a(), x.b(), x.c(), y.a(), y.b(), y.c()));
  }

  /** The formulas for x' and y'. */
  List<Formula> formulas() {
    return formulas;
  }

  /**
   * The map at a point.
   *
   * @throws BadInputException if it divides by zero there
   */
  AffineMap at(ParameterBox point) {
    return ErrorContext.on(
        place,
        () -> {
          divisors.forEach(divisor -> divisor.refuseZero(point));
          return map(coefficients.at(point));
        });
  }

  /**
   * Maps whose convex hull holds the map at every parameter of a box.
   *
   * @throws BadInputException if it may divide by zero there, or the maps would be too many
   */
  List<AffineMap> over(ParameterBox box) {
    return ErrorContext.on(
        place,
        () -> {
          divisors.forEach(divisor -> divisor.refuseZero(box));
          // Each divisor's Bernstein coefficients have one sign, so those of their product do too.
          return coefficients.controlPoints(box).orElseThrow().stream().map(PieceMap::map).toList();
        });
  }

  static AffineMap map(List<Rational> c) {
    return AffineMap.of(c.get(0), c.get(1), c.get(2), c.get(3), c.get(4), c.get(5));
  }
}
