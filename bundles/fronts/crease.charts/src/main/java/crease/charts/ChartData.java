package crease.charts;

import crease.charts.internal.layers.Panel;
import crease.charts.internal.layers.Pixels;
import crease.charts.internal.layers.SourceData;
import crease.charts.internal.text.MathText;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYDataset;

/** The numbers in a chart: what a {@link Drawing} was given, and any XY datasets. */
public final class ChartData {
  /**
   * The columns of {@link #rows}. Panels and the parts of a series count from 1; the kind is {@code
   * polygon}, {@code curve}, {@code point} or {@code pixel}. A pixel's series is its colour.
   */
  public static final List<String> COLUMNS = List.of("panel", "series", "kind", "part", "x", "y");

  private ChartData() {}

  /** One row for each point, in the units of the axes; none if the plot is not an XY plot. */
  public static Stream<List<String>> rows(JFreeChart chart) {
    List<Panel> panels = Panel.of(chart);
    return IntStream.range(0, panels.size())
        .boxed()
        .flatMap(
            i ->
                series(panels.get(i).plot()).flatMap(series -> rows(i + 1, panels.get(i), series)));
  }

  private static Stream<SourceData.Series> series(XYPlot plot) {
    List<SourceData.Series> all = new ArrayList<>();
    for (Object layer : plot.getAnnotations()) {
      if (layer instanceof SourceData sources) {
        all.addAll(sources.series());
      } else if (layer instanceof Pixels pixels) {
        all.addAll(pixels.byColour());
      }
    }
    for (int i = 0; i < plot.getDatasetCount(); i++) {
      XYDataset data = plot.getDataset(i);
      for (int s = 0; data != null && s < data.getSeriesCount(); s++) {
        List<Point2D> points = new ArrayList<>();
        for (int item = 0; item < data.getItemCount(s); item++) {
          points.add(new Point2D.Double(data.getXValue(s, item), data.getYValue(s, item)));
        }
        all.add(
            new SourceData.Series(String.valueOf(data.getSeriesKey(s)), "point", List.of(points)));
      }
    }
    return all.stream();
  }

  private static Stream<List<String>> rows(int number, Panel panel, SourceData.Series series) {
    String name = new MathText(series.name(), 1).plain();
    return IntStream.range(0, series.parts().size())
        .boxed()
        .flatMap(
            part ->
                series.parts().get(part).stream()
                    .map(panel::ordered)
                    .map(z -> Stream.of(number, name, series.kind(), part + 1, z.getX(), z.getY()))
                    .map(cells -> cells.map(String::valueOf).toList()));
  }
}
