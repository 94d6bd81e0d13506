package crease.portrait.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crease.certificate.polytope.Border;
import crease.certificate.polytope.Chart;
import crease.certificate.polytope.Piece;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.Row;
import crease.certificate.polytope.Sizes;
import crease.exact.Interval;
import crease.exact.Rational;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PolytopeCellsTest {
  /** The ranges of x, y and z: x = 2 + 2u, y = 10v and z = 101 + w. */
  private static final List<Interval> BOUNDS =
      List.of(range(0, 4), range(-10, 10), range(100, 102));

  /** The octahedron |u| + |v| + |w| <= 1. */
  private static final List<Row> OCTAHEDRON =
      IntStream.range(0, 8)
          .mapToObj(k -> row((k & 1) * 2 - 1, (k & 2) - 1, (k & 4) / 2 - 1, 1))
          .toList();

  private static final List<Row> SADDLE = List.of(row(1, 0, 0), row(0, -1, 0), row(0, 0, -1));

  @Test
  void aCellIsCutToItsPieceAndProjectedInTheMapsOwnCoordinates() {
    CellSketch half = sketch(row(1, 0, 0, 0), OCTAHEDRON, SADDLE, List.of(0, 2));

    assertThat(rounded(half.extent()))
        .contains("2 100", "4 101", "2 102")
        .isSubsetOf("2 100", "4 101", "2 102", "2 101");
    assertThat(half.starts()).containsExactly(new double[] {2, 0, 101});
    assertThat(half.pieces()).containsExactly("cells in $x$ ≥ 2");
    assertThat(half.title()).isEqualTo("1 cell in which one direction grows");
    assertThat(half.bodies().get(0).cone()).isEmpty();
  }

  /** Some w in [-1, 1] has |u + v + w| <= 1/2 just where |u + v| <= 3/2. */
  @Test
  void aSlabOfTheCubeIsSeenAsAHexagon() {
    CellSketch slab = sketch(row(2, 2, 2, 1), List.of(row(-2, -2, -2, 1)), SADDLE, List.of(0, 1));

    assertThat(rounded(slab.extent()))
        .containsExactlyInAnyOrder("4 -10", "4 5", "3 10", "0 10", "0 -5", "1 -10");
    assertThat(slab.pieces()).containsExactly("cells, in a colour for each piece");
  }

  @Test
  void anEmptyCellHasNoOutline() {
    assertThat(sketch(row(1, 0, 0, 0), List.of(row(-2, 0, 0, -1)), SADDLE, List.of(0, 1)).extent())
        .isEmpty();
  }

  /** The form uv is positive in two quadrants, and u^2 - v^2 where |y| < 5|x|. */
  @Test
  void inThePlaneTheConeIsWhereTheFormIsPositive() {
    Cone quadrant = Cone.ofForm(0, 1, 0).orElseThrow();
    assertThat(quadrant.u().distance(1, 0)).isCloseTo(0, within(1e-12));
    assertThat(quadrant.v().distance(0, 1)).isCloseTo(0, within(1e-12));
    assertThat(Cone.ofForm(2, 1, 2)).isEmpty();

    CellSketch plane =
        sketch(row(1, 0, 0), List.of(), List.of(row(1, 0), row(0, -1)), List.of(0, 1));
    Cone cone = plane.bodies().get(0).cone().orElseThrow();
    assertThat(cone.u().getY() / cone.u().getX()).isCloseTo(-5, within(1e-12));
    assertThat(cone.v().getY() / cone.v().getX()).isCloseTo(5, within(1e-12));
    assertThat(cone.u().getX() * cone.v().getX()).isPositive();
  }

  /** One cell, in the piece above a border. It need prove nothing to be drawn. */
  private static CellSketch sketch(
      Row border, List<Row> faces, List<Row> form, List<Integer> shown) {
    int n = form.size();
    List<Row> identity = IntStream.range(0, n).mapToObj(a -> Row.unit(n + 1, a)).toList();
    PolytopeCertificate certificate =
        new PolytopeCertificate(
            new PolytopeCertificate.Subject("test", Map.of(), Optional.empty()),
            false,
            Chart.of(BOUNDS.subList(0, n)),
            List.of(new Border(border, Rational.ZERO)),
            List.of(Piece.exact(List.of(new Piece.Side(0, true)), identity)),
            List.of(new PolytopeCertificate.Cell(0, faces, List.of(), List.of(), Map.of())),
            List.of(Row.zero(n)),
            new Sizes(1, 1, List.of(form)),
            Rational.of(2),
            List.of());
    return new PolytopeCells(certificate, List.of("x", "y", "z").subList(0, n), shown).sketch(true);
  }

  private static Stream<String> rounded(List<Point2D> points) {
    assertThat(points).allMatch(z -> z.distance(Math.rint(z.getX()), Math.rint(z.getY())) < 1e-9);
    return points.stream().map(z -> Math.round(z.getX()) + " " + Math.round(z.getY()));
  }

  private static Row row(int... entries) {
    return new Row(IntStream.of(entries).mapToObj(Rational::of).toList());
  }

  private static Interval range(int low, int high) {
    return new Interval(Rational.of(low), Rational.of(high));
  }
}
