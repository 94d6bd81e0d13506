package crease.charts.internal.finish;

import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.internal.curves.AxisNames;
import crease.charts.internal.curves.UserCurve;
import crease.charts.internal.layers.Curves;
import crease.charts.internal.layers.Dots;
import crease.charts.internal.layers.Panel;
import crease.charts.internal.layers.SourceData;
import crease.charts.internal.text.MathLegend;
import crease.charts.internal.text.Swatches;
import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;

/** Draws a user's curves over a chart, each on a white edge that shows it on dark ground. */
final class CurveOverlay {
  private static final double WIDTH = 1;
  private static final double EDGED_WIDTH = 2.1;
  private static final float DOT = 3;
  private static final float EDGED_DOT = 4.2f;

  /** The two lists differ in length, so that many curves look different. */
  private static final List<Color> COLOURS =
      List.of(Color.BLACK, Palette.VERMILION, Palette.GREEN, Palette.PURPLE, Palette.ORANGE);

  private static final List<Stroke> STROKES =
      List.of(
          HouseStyle.line(WIDTH),
          HouseStyle.line(WIDTH, 5, 2),
          HouseStyle.line(WIDTH, 1.2f, 1.6f),
          HouseStyle.line(WIDTH, 5, 1.6f, 1.2f, 1.6f));

  private CurveOverlay() {}

  /**
   * Draws each curve in the last panel whose axes it names.
   *
   * @param panels those of the chart, with their final ranges
   */
  static void draw(
      JFreeChart chart, List<Panel> panels, List<UserCurve> curves, Map<String, Double> fixed) {
    LegendTitle legend = chart.getLegend();
    boolean markup = legend == null || legend instanceof MathLegend;
    LegendItemCollection entries = new LegendItemCollection();
    for (int i = 0; i < curves.size(); i++) {
      UserCurve curve = curves.get(i);
      Panel panel =
          panels.stream()
              .filter(one -> curve.suits(AxisNames.of(one), fixed))
              .reduce((earlier, later) -> later)
              .orElse(panels.get(panels.size() - 1));
      List<List<Point2D>> lines =
          curve.lines(panel, fixed).stream()
              .map(line -> line.stream().map(panel::at).toList())
              .toList();
      Color color = COLOURS.get(i % COLOURS.size());
      Stroke stroke = STROKES.get(i % STROKES.size());
      draw(panel.plot(), lines, color, stroke);
      panel
          .plot()
          .addAnnotation(
              new SourceData(List.of(new SourceData.Series(curve.label(), "curve", lines))));
      entries.add(
          Swatches.line(markup ? curve.label() : HouseStyle.plain(curve.label()), color, stroke));
    }
    if (legend == null) {
      chart.addSubtitle(new MathLegend(() -> entries, Sheet.USUAL_FONT));
    } else {
      LegendItemCollection all = new LegendItemCollection();
      all.addAll(chart.getPlot().getLegendItems());
      all.addAll(entries);
      chart.getXYPlot().setFixedLegendItems(all);
    }
  }

  private static void draw(XYPlot plot, List<List<Point2D>> lines, Color color, Stroke stroke) {
    List<Point2D> alone =
        lines.stream().filter(line -> line.size() == 1).map(line -> line.get(0)).toList();
    plot.addAnnotation(new Curves(lines, Color.WHITE, HouseStyle.line(EDGED_WIDTH)));
    plot.addAnnotation(new Dots(alone, Color.WHITE, EDGED_DOT));
    plot.addAnnotation(new Curves(lines, color, stroke));
    plot.addAnnotation(new Dots(alone, color, DOT));
  }
}
