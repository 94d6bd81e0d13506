package crease.mapfile.internal;

import crease.exact.AffineMap;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.formula.Enclosures;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One piece of a map that is written as formulas, over a box of parameters.
 *
 * @param x the next x; likewise y
 */
record PlanarPiece(Territory territory, Formula x, Formula y) {
  /** With up to so many control points, they serve even where a simplex would. */
  private static final int FEW = 4;

  private static final int DIGITS = 25;

  /** Maps whose convex hull holds this piece's at every parameter. */
  List<AffineMap> maps(Expansion expansion) {
    List<Quotient> coefficients = List.of(x.a(), x.b(), x.c(), y.a(), y.b(), y.c());
    BezierPatch patch = new BezierPatch(coefficients);
    long count = patch.size(expansion.box());
    List<Interval> ranges =
        count <= FEW
            ? List.of()
            : coefficients.stream()
                .map(coefficient -> Enclosures.rounded(expansion.bounds(coefficient), DIGITS))
                .toList();
    if (count > FEW && ranges.stream().allMatch(Enclosures::isNarrow)) {
      return simplex(ranges).stream().map(PieceMap::map).toList();
    }
    Optional<List<List<Rational>>> net =
        count <= MapFileLimits.ENCLOSING_MAPS
            ? patch.controlPoints(expansion.box())
            : Optional.empty();
    return net
        .orElseGet(() -> corners(coefficients.stream().map(expansion::bounds).toList()))
        .stream()
        .map(PieceMap::map)
        .toList();
  }

  /**
   * The m + 1 vertices of a simplex about a box with m sides: its lowest corner, and the points m
   * sides away from that along each axis.
   */
  private static List<List<Rational>> simplex(List<Interval> ranges) {
    Rational sides = Rational.of(ranges.stream().filter(range -> !range.isPoint()).count());
    List<Rational> lowest = ranges.stream().map(Interval::low).toList();
    List<List<Rational>> vertices = new ArrayList<>(List.of(lowest));
    for (int i = 0; i < ranges.size(); i++) {
      if (!ranges.get(i).isPoint()) {
        vertices.add(with(lowest, i, lowest.get(i).plus(ranges.get(i).width().times(sides))));
      }
    }
    return vertices;
  }

  private static List<List<Rational>> corners(List<Interval> ranges) {
    List<List<Rational>> corners = new ArrayList<>();
    corners.add(ranges.stream().map(Interval::low).toList());
    for (int i = 0; i < ranges.size(); i++) {
      if (!ranges.get(i).isPoint()) {
        for (List<Rational> corner : List.copyOf(corners)) {
          corners.add(with(corner, i, ranges.get(i).high()));
        }
      }
    }
    return corners;
  }

  private static List<Rational> with(List<Rational> values, int index, Rational value) {
    List<Rational> changed = new ArrayList<>(values);
    changed.set(index, value);
    return changed;
  }

  Quotient determinant() {
    return x.a().times(y.b()).minus(x.b().times(y.a()));
  }

  /** Whether, at every parameter, a line with this normal has one such line as its preimage. */
  boolean keepsLines(Vector normal, PlanarAlgebra algebra) {
    Quotient a = x.a().times(normal.x()).plus(y.a().times(normal.y()));
    Quotient b = x.b().times(normal.x()).plus(y.b().times(normal.y()));
    return a.times(normal.y()).minus(b.times(normal.x())).numerator().isZero()
        && (algebra.isNeverZero(a) || algebra.isNeverZero(b));
  }
}
