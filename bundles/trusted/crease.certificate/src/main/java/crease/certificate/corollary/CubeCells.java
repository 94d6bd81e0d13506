package crease.certificate.corollary;

import crease.certificate.polytope.Piece;
import crease.certificate.polytope.Polytope;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.Row;
import crease.certificate.polytope.Simplex;
import crease.certificate.polytope.Work;
import crease.exact.Rational;
import crease.exact.interval.Range;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The cells of a valid {@link PolytopeCertificate}, in the coordinates of its cube. */
public final class CubeCells extends TrapCells {
  /** A guess at a cell's extent is widened by this, so that it can be proved. */
  private static final double MARGIN = 1e-9;

  private final PolytopeCertificate certificate;
  private final int coordinates;
  private final Map<Integer, List<RangeMatrix>> derivativesByPiece = new HashMap<>();

  public CubeCells(PolytopeCertificate certificate) {
    super(
        certificate.cells().stream()
            .map(cell -> cell.next().stream().map(PolytopeCertificate.Edge::cell).toList())
            .toList());
    this.certificate = certificate;
    this.coordinates = certificate.chart().coordinates();
  }

  @Override
  List<RangeMatrix> derivatives(int cell) {
    return derivativesByPiece.computeIfAbsent(
        certificate.cells().get(cell).piece(), piece -> corners(certificate.pieces().get(piece)));
  }

  /** The matrices A + D ± E1 ± E2 ..., where D is any within the radius. */
  private static List<RangeMatrix> corners(Piece piece) {
    List<RangeMatrix> corners =
        List.of(enclosed(piece.matrix()).plus(enclosed(piece.radius()).times(Range.UNIT)));
    for (List<Row> rows : piece.spread().values()) {
      RangeMatrix spread = enclosed(rows);
      RangeMatrix opposite = spread.times(Range.of(-1));
      corners = corners.stream().flatMap(m -> Stream.of(m.plus(spread), m.plus(opposite))).toList();
    }
    return corners;
  }

  private static RangeMatrix enclosed(List<Row> rows) {
    return RangeMatrix.of(rows.size(), (a, b) -> Range.of(rows.get(a).get(b)));
  }

  @Override
  List<Range> box(int cell) {
    List<Row> faces = certificate.inequalities(cell);
    Polytope body = Polytope.of(coordinates, faces, Work.unlimited());
    Simplex guesses = new Simplex(coordinates);
    for (Row face : faces) {
      if (face.norm().signum() > 0) {
        guesses.add(face.times(Rational.ONE.over(face.norm())).doubles());
      }
    }
    return IntStream.range(0, coordinates)
        .mapToObj(a -> Row.unit(coordinates + 1, a))
        .map(
            u ->
                Range.of(least(u, body, guesses)).hull(Range.of(-least(u.negate(), body, guesses))))
        .toList();
  }

  /** A lower bound on plus or minus a coordinate: a guess that is proved, or else the cube's. */
  private static double least(Row coordinate, Polytope body, Simplex guesses) {
    double guess = guesses.least(coordinate.doubles()) - MARGIN;
    boolean proved =
        Double.isFinite(guess) && body.satisfies(coordinate.plus(Range.exactly(-guess)));
    return proved ? guess : -1;
  }

  @Override
  boolean areDisjoint(int one, int other) {
    List<Row> both =
        Stream.of(one, other).flatMap(cell -> certificate.inequalities(cell).stream()).toList();
    return Polytope.of(coordinates, both, Work.unlimited()).isEmpty();
  }

  @Override
  int faces(int cell) {
    PolytopeCertificate.Cell chosen = certificate.cells().get(cell);
    return chosen.faces().size() + certificate.pieces().get(chosen.piece()).sides().size();
  }
}
