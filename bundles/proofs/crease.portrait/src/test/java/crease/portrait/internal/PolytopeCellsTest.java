package crease.portrait.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crease.certificate.polytope.Border;
import crease.certificate.polytope.Chart;
import crease.certificate.polytope.Collision;
import crease.certificate.polytope.Piece;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.Row;
import crease.certificate.polytope.Sizes;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.figure.PolytopeEvidence;
import java.awt.geom.Point2D;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.plot.XYPlot;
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

  /**
   * With x = 2 + 2u and y = 10v + 5x, the square |u|, |v| <= 1 is a parallelogram, and the rays (1,
   * 1) and (1, -1) of u^2 - v^2 become (2, 20) and (2, 0).
   */
  @Test
  void aShearMovesCellsAndCones() {
    Chart chart = new Chart(BOUNDS.subList(0, 2), List.of(row(0, 0), row(5, 0)), Optional.empty());
    Piece piece = Piece.exact(List.of(), List.of(row(1, 0, 0), row(0, 1, 0)));
    CellSketch sheared = sketch(smooth(chart, List.of(), List.of(piece), List.of(row(0, 0))));
    Cone cone = sheared.bodies().get(0).cone().orElseThrow();

    assertThat(rounded(sheared.extent())).containsOnly("0 -10", "4 10", "4 30", "0 10");
    assertThat(sheared.starts()).containsExactly(new double[] {2, 10});
    assertThat(rounded(Stream.of(cone.u(), cone.v()).map(PolytopeCellsTest::atTwo).toList()))
        .containsExactly("2 0", "2 20");
  }

  /** The border v + u = 0 is y = 0, if y = 10v + 5x - 10. The seam u = 0 parts no colours. */
  @Test
  void tilesOfOnePieceShareItsColourAndItsName() {
    Chart chart =
        new Chart(
            List.of(range(0, 4), range(-20, 0)), List.of(row(0, 0), row(5, 0)), Optional.empty());
    List<Border> borders =
        List.of(Border.seam(row(1, 0, 0)), new Border(row(1, 1, 0), Rational.ZERO));
    List<Piece> pieces =
        IntStream.range(0, 4)
            .mapToObj(k -> List.of(new Piece.Side(0, k > 1), new Piece.Side(1, k % 2 == 1)))
            .map(sides -> Piece.exact(sides, List.of(row(1, 0, 0), row(0, 1, 0))))
            .toList();
    CellSketch tiled = sketch(smooth(chart, borders, pieces, List.of(row(0, 0))));

    assertThat(tiled.pieces()).containsExactly("cells in $y$ ≤ 0", "cells in $y$ ≥ 0");
    assertThat(tiled.bodies()).map(CellSketch.Body::piece).containsExactly(0, 1, 0, 1);
  }

  /** On the line x = 2 + 2u, the map sends u to (u + p)/2 for a carried coordinate p. */
  @Test
  void aCarriedParameterWidensTheGraphAndIsProjectedAway() {
    Chart chart = new Chart(BOUNDS.subList(0, 1), List.of(row(0)), Optional.empty(), List.of("p"));
    Piece piece = Piece.exact(List.of(), List.of(row(1, 1, 0).times(Rational.of(1, 2))));
    CellSketch moving = sketch(smooth(chart, List.of(), List.of(piece), List.of(row(-1), row(0))));

    assertThat(rounded(moving.extent())).containsOnly("0 0", "4 0");
    assertThat(rounded(moving.bodies().get(0).graph())).containsOnly("0 0", "4 2", "4 4", "0 2");
    assertThat(moving.starts()).containsExactly(new double[] {1});
    assertThat(Notes.moving(moving).orElseThrow()).contains("moves with $p$");
  }

  @Test
  void aChartWithACollisionIsSaidToBeMagnified() {
    Collision collision = new Collision("m", range(3, 3), List.of(range(7, 7)), false);
    Chart chart = new Chart(BOUNDS.subList(0, 1), List.of(row(0)), Optional.of(collision));
    Piece piece = Piece.exact(List.of(), List.of(row(1, 0)));
    PolytopeCertificate certificate = smooth(chart, List.of(), List.of(piece), List.of(row(0)));
    XYPlot plot =
        new PolytopeEvidenceView().chart(new PolytopeEvidence(certificate, "")).getXYPlot();

    assertThat(plot.getDomainAxis().getLabel()).endsWith("magnified");
    assertThat(plot.getRangeAxis().getLabel()).startsWith("next").endsWith("magnified");
    assertThat(new Magnification(collision, List.of("x")).note())
        .contains("from (7)", "$m$ below the collision at 3");
  }

  private static Point2D atTwo(Point2D ray) {
    return new Point2D.Double(2, 2 * ray.getY() / ray.getX());
  }

  /** Each piece is one whole cell, with the form u^2, or u^2 - v^2. */
  private static PolytopeCertificate smooth(
      Chart chart, List<Border> borders, List<Piece> pieces, List<Row> starts) {
    List<Row> form = chart.dimension() == 1 ? List.of(row(1)) : List.of(row(1, 0), row(0, -1));
    return new PolytopeCertificate(
        new PolytopeCertificate.Subject("test", Map.of(), Optional.empty()),
        true,
        chart,
        borders,
        pieces,
        IntStream.range(0, pieces.size())
            .mapToObj(
                k -> new PolytopeCertificate.Cell(k, List.of(), List.of(), List.of(), Map.of()))
            .toList(),
        starts,
        new Sizes(1, 1, Collections.nCopies(pieces.size(), form)),
        Rational.of(2),
        List.of());
  }

  private static CellSketch sketch(PolytopeCertificate certificate) {
    int n = certificate.dimension();
    return new PolytopeCells(
            certificate, List.of("x", "y").subList(0, n), List.of(0, 1).subList(0, n))
        .sketch(true);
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
