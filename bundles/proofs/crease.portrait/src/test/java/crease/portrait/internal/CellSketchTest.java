package crease.portrait.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.AreaGauge;
import crease.certificate.Cell;
import crease.certificate.ConeGauge;
import crease.certificate.Gauge;
import crease.charts.Drawing;
import crease.charts.PhasePlane;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.maps.internal.LoziFamily;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.Attempt;
import crease.proof.CellRegion;
import crease.proof.Findings;
import crease.proof.Problem;
import crease.proof.ProofResult;
import crease.proof.Region;
import crease.proof.Verdict;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.LegendItemCollection;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;

class CellSketchTest {
  private static final List<Point> SQUARE =
      List.of(Point.of(-1, -1), Point.of(3, -1), Point.of(3, 1), Point.of(-1, 1));
  private static final List<Cell> CELLS = List.of(new Cell(1, SQUARE, List.of(Cell.NONE, 0)));

  @Test
  void aPolygonIsCutToItsPiece() {
    CellSketch sketch = undecided(Optional.of(new CellRegion(CELLS)));
    assertThat(sketch.extent()).containsExactlyInAnyOrder(at(0, -1), at(3, -1), at(3, 1), at(0, 1));
    assertThat(sketch.starts()).containsExactly(new double[] {1.5, 0});
    assertThat(sketch.title()).isEqualTo("1 cell, the last that were tried");
  }

  @Test
  void tinyCellsFillTheirFigure() {
    PhasePlane plane =
        PhasePlane.around(
            List.of(new Point2D.Double(-1e-64, 0), new Point2D.Double(1e-64, 1e-200)));

    assertThat(plane.xs().getLength()).isBetween(2e-64, 3e-64);
    assertThat(plane.ys().getLength()).isBetween(1e-200, 1.5e-200);
  }

  @Test
  void aSearchWithoutCellsDrawsNone() {
    CellSketch sketch = undecided(Optional.empty());
    assertThat(sketch.title()).isEqualTo("No cells were found");
    assertThat(legend(sketch)).isEmpty();
  }

  @Test
  void onlyAProofByConesShowsCones() {
    ConeGauge.Rays rays = new ConeGauge.Rays(Vector.of(2, 1), Vector.of(2, -1));
    assertThat(legend(proved(new ConeGauge(Rational.of(2), List.of(rays)))))
        .containsExactly("cells in R", "expanding cone");
    assertThat(legend(proved(new AreaGauge(Rational.of(2), List.of(Rational.ONE)))))
        .containsExactly("cells in R");
  }

  private static CellSketch proved(Gauge gauge) {
    return PolygonCells.of(lozi().maps().parts(), CELLS, Optional.of(gauge), 2);
  }

  private static Problem lozi() {
    MapFamily lozi = new LoziFamily();
    return Problem.of(lozi, ParameterBox.parse(lozi, List.of("a=1.7", "b=0.5")));
  }

  private static CellSketch undecided(Optional<Region> region) {
    Attempt attempt =
        new Attempt("cells", Verdict.UNDECIDED, Optional.of("no cones"), region, Findings.NONE);
    return CellSketch.of(
        new ProofResult(lozi(), List.of(attempt), Optional.empty()), List.of(0, 1));
  }

  private static List<String> legend(CellSketch sketch) {
    PhasePlane plane = new PhasePlane(new Range(-4, 4), new Range(-4, 4));
    Drawing drawing = new Drawing();
    sketch.drawBodies(drawing);
    sketch.drawEdges(drawing);
    sketch.drawCones(drawing, plane);
    LegendItemCollection items = plane.plot(drawing).getLegendItems();
    return IntStream.range(0, items.getItemCount()).mapToObj(i -> items.get(i).getLabel()).toList();
  }

  private static Point2D at(double x, double y) {
    return new Point2D.Double(x, y);
  }
}
