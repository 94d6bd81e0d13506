package crease.paper.views.internal;

import crease.base.Interruption;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.cones.AngleMap;
import crease.cones.Arc;
import crease.cones.Direction;
import crease.exact.Matrix;
import crease.exact.Vector;
import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;

/** The two stacked plots of the angles view: H above, and G below. */
final class AnglePanels {
  /** H dips very low at an unstable angle. The plot shows at most this many decades below 1. */
  private static final double DEEPEST = 1.5;

  private static final Direction HORIZONTAL = Direction.of(Vector.of(1, 0));

  private record MatrixCurves(AngleMap map, AngleGraph graph, Color color, Stroke stroke) {}

  private final List<MatrixCurves> curves = new ArrayList<>();
  private final Drawing upper = new Drawing();
  private final Drawing lower = new Drawing();

  /** Adds the G and H of a matrix. */
  void add(Matrix matrix, Color color, Stroke stroke) {
    Interruption.check();
    curves.add(new MatrixCurves(new AngleMap(matrix), new AngleGraph(matrix), color, stroke));
  }

  /** Explains a colour in the legend. */
  void key(String name, Color color) {
    upper.regions(name, List.of(), color, color);
  }

  /** Explains a kind of line in the legend. */
  void key(String name, Color color, Stroke stroke) {
    upper.curves(name, List.of(), color, stroke);
  }

  /** Finishes the plots, with J shaded in both. */
  XYPlot plot(Optional<Arc> j, String subscript) {
    Range logH = logRange();
    j.ifPresent(
        arc -> {
          upper.regions(Drawing.UNLISTED, band(arc, logH), Palette.LIGHT_GREY, Palette.GREY);
          lower.regions("$J$", band(arc, new Range(0, Math.PI)), Palette.LIGHT_GREY, Palette.GREY);
        });
    Stroke guide = HouseStyle.line(0.5);
    upper.curves(Drawing.UNLISTED, List.of(List.of(at(0, 0), at(Math.PI, 0))), Color.BLACK, guide);
    lower.curves(
        Drawing.UNLISTED, List.of(List.of(at(0, 0), at(Math.PI, Math.PI))), Color.BLACK, guide);
    for (MatrixCurves curve : curves) {
      upper.curves(Drawing.UNLISTED, List.of(curve.graph().logH()), curve.color(), curve.stroke());
      lower.curves(Drawing.UNLISTED, curve.graph().g(), curve.color(), curve.stroke());
    }
    markFixedPoints("stable angle", AngleMap.FixedPoints::stable, Color.BLACK);
    markFixedPoints("unstable angle", AngleMap.FixedPoints::unstable, Color.WHITE);

    CombinedDomainXYPlot both = new CombinedDomainXYPlot(HouseStyle.angleAxis("$θ$"));
    both.setGap(12);
    both.add(
        upper.plot(both.getDomainAxis(), HouseStyle.logarithmAxis("$H" + subscript + "(θ)$", logH)),
        2);
    both.add(lower.plot(both.getDomainAxis(), HouseStyle.angleAxis("$G" + subscript + "(θ)$")), 3);
    return both;
  }

  /** The rectangles over an arc: two, if it wraps through 0 = pi. */
  static List<List<Point2D>> band(Arc arc, Range height) {
    double from = arc.from().angle();
    double to = arc.to().angle();
    boolean wraps = arc.contains(HORIZONTAL) && !arc.from().equals(HORIZONTAL);
    return wraps
        ? List.of(rectangle(from == 0 ? Math.PI : from, Math.PI, height), rectangle(0, to, height))
        : List.of(rectangle(from, to, height));
  }

  private static List<Point2D> rectangle(double from, double to, Range height) {
    double low = height.getLowerBound();
    double high = height.getUpperBound();
    return List.of(at(from, low), at(to, low), at(to, high), at(from, high));
  }

  private void markFixedPoints(
      String name, Function<AngleMap.FixedPoints, Direction> kind, Color fill) {
    List<Point2D> points =
        curves.stream()
            .flatMap(curve -> curve.map().fixedPoints().stream())
            .map(kind.andThen(Direction::angle))
            .map(angle -> at(angle, angle))
            .toList();
    if (!points.isEmpty()) {
      lower.discs(name, points, fill);
    }
  }

  /** Holds H = 1 and the top of every curve. */
  private Range logRange() {
    double low = 0;
    double high = 0;
    double lowestTop = 0;
    for (MatrixCurves curve : curves) {
      var values = curve.graph().logH().stream().mapToDouble(Point2D::getY).summaryStatistics();
      low = Math.min(low, values.getMin());
      high = Math.max(high, values.getMax());
      lowestTop = Math.min(lowestTop, values.getMax());
    }
    return new Range(Math.max(low, lowestTop - DEEPEST) - 0.1, Math.max(high, 1) + 0.1);
  }

  private static Point2D at(double x, double y) {
    return new Point2D.Double(x, y);
  }
}
