package crease.certificate.corollary;

import crease.certificate.Cell;
import crease.certificate.Certificate;
import crease.exact.AffineMap;
import crease.exact.ConvexPolygon;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.exact.interval.Range;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Cells in the plane: those of a {@link Certificate}, or the stages of a polygon's excursions. */
public final class PlanarCells extends TrapCells {
  private final List<Certificate.Piece> pieces;
  private final List<Cell> cells;
  private final Map<Integer, List<RangeMatrix>> derivativesByPiece = new HashMap<>();
  private final Map<Integer, ConvexPolygon> bodies = new HashMap<>();
  private @Nullable AffineMap inward;

  /** Each cell's body must have area. Every cell that it names as next is taken for an edge. */
  public PlanarCells(List<Certificate.Piece> pieces, List<Cell> cells) {
    super(
        cells.stream()
            .map(cell -> cell.next().stream().filter(next -> next != Cell.NONE).toList())
            .toList());
    this.pieces = pieces;
    this.cells = cells;
  }

  public List<Certificate.Piece> pieces() {
    return pieces;
  }

  /** The index of the piece that acts in a cell. */
  public int piece(int cell) {
    return cells.get(cell).piece();
  }

  /** The part of a cell's polygon in its piece's domain. */
  public ConvexPolygon body(int cell) {
    return bodies.computeIfAbsent(
        cell,
        any -> ConvexPolygon.hull(cells.get(cell).polygon()).cut(pieces.get(piece(cell)).domain()));
  }

  @Override
  List<RangeMatrix> derivatives(int cell) {
    return derivativesByPiece.computeIfAbsent(
        piece(cell),
        piece ->
            pieces.get(piece).maps().stream()
                .map(AffineMap::linear)
                .distinct()
                .map(this::inChart)
                .toList());
  }

  @Override
  List<Range> box(int cell) {
    List<Point> corners = body(cell).vertices().stream().map(inward()::apply).toList();
    return List.of(
        corners.stream().map(z -> Range.of(z.x())).reduce(Range::hull).orElseThrow(),
        corners.stream().map(z -> Range.of(z.y())).reduce(Range::hull).orElseThrow());
  }

  @Override
  boolean areDisjoint(int one, int other) {
    return body(one).cut(body(other).sides()).isEmpty();
  }

  @Override
  int faces(int cell) {
    return body(cell).vertices().size();
  }

  private RangeMatrix inChart(Matrix matrix) {
    Matrix m = inward().linear().times(matrix).times(inward().linear().inverse());
    List<Rational> entries = List.of(m.a(), m.b(), m.c(), m.d());
    return RangeMatrix.of(2, (a, b) -> Range.of(entries.get(2 * a + b)));
  }

  private AffineMap inward() {
    if (inward == null) {
      inward = chart(cells.stream().flatMap(cell -> cell.polygon().stream()).toList());
    }
    return inward;
  }

  /**
   * Coordinates in which a large triangle of the points has the corners (0, 0), (1, 0) and (1/2,
   * 1). They undo any units, shift and slant of the map's own.
   */
  private static AffineMap chart(List<Point> points) {
    List<Point> hull = ConvexPolygon.hull(points).vertices();
    Point left = Collections.min(hull, Comparator.comparing(Point::x));
    Vector base = between(left, Collections.max(hull, Comparator.comparing(Point::x)));
    Vector side =
        hull.stream()
            .map(point -> between(left, point))
            .max(Comparator.comparing(arrow -> base.cross(arrow).abs()))
            .orElseThrow();
    Rational half = Rational.of(1, 2);
    return AffineMap.of(
            new Matrix(
                base.x(),
                side.x().minus(base.x().times(half)),
                base.y(),
                side.y().minus(base.y().times(half))),
            between(Point.ORIGIN, left))
        .inverse();
  }

  private static Vector between(Point from, Point to) {
    return new Vector(to.x().minus(from.x()), to.y().minus(from.y()));
  }
}
