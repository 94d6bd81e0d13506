package crease.charts.internal.layers;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.CombinedRangeXYPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** One plot of a chart, as a reader sees it: with an axis across and an axis up. */
public record Panel(XYPlot plot) {
  /** Those of a chart that have both axes, from the top or the left; none unless it is XY. */
  public static List<Panel> of(JFreeChart chart) {
    List<?> inner = chart.getPlot() instanceof XYPlot plot ? List.of(plot) : List.of();
    if (chart.getPlot() instanceof CombinedDomainXYPlot stacked) {
      inner = stacked.getSubplots();
    } else if (chart.getPlot() instanceof CombinedRangeXYPlot abreast) {
      inner = abreast.getSubplots();
    }
    return inner.stream()
        .map(XYPlot.class::cast)
        .filter(plot -> plot.getDomainAxis() != null && plot.getRangeAxis() != null)
        .map(Panel::new)
        .toList();
  }

  public ValueAxis across() {
    return isUpright() ? plot.getDomainAxis() : plot.getRangeAxis();
  }

  public ValueAxis up() {
    return isUpright() ? plot.getRangeAxis() : plot.getDomainAxis();
  }

  /** Whether the x of the plot's data runs across. */
  public boolean isUpright() {
    return plot.getOrientation().equals(PlotOrientation.VERTICAL);
  }

  /** Exchanges the axes. */
  public void turn() {
    plot.setOrientation(isUpright() ? PlotOrientation.HORIZONTAL : PlotOrientation.VERTICAL);
  }

  /** A point of the plot's data with its coordinate across first, or the other way about. */
  public Point2D ordered(Point2D point) {
    return isUpright() ? point : new Point2D.Double(point.getY(), point.getX());
  }

  /** The point of the plot's data that lies at these shares of the width and of the height. */
  public Point2D at(Point2D shares) {
    return ordered(new Point2D.Double(at(across(), shares.getX()), at(up(), shares.getY())));
  }

  private static double at(ValueAxis axis, double share) {
    return axis.java2DToValue(share, new Rectangle2D.Double(0, 0, 1, 1), RectangleEdge.BOTTOM);
  }
}
