package crease.charts;

import crease.base.BadInputException;
import crease.figure.Extent;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.CombinedRangeXYPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;

/**
 * Reads and sets the ranges of a chart. Where it has several panels, an {@link Extent} is that of
 * the last, and the others follow along the axis that they share.
 */
public final class ChartWindow {
  /** The scales of one panel. */
  public record Scales(AxisScale across, AxisScale up) {
    /**
     * These scales over an extent.
     *
     * @throws BadInputException if a range cannot be drawn
     */
    public Scales showing(Extent extent) {
      return new Scales(across.showing(extent.across()), extent.up().map(up::showing).orElse(up));
    }
  }

  private ChartWindow() {}

  /** The scales of each panel; none unless the chart is an XY plot. */
  public static List<Scales> scales(JFreeChart chart) {
    return panels(chart).stream()
        .filter(panel -> panel.getDomainAxis() != null && panel.getRangeAxis() != null)
        .map(panel -> new Scales(AxisScale.of(across(panel)), AxisScale.of(up(panel))))
        .toList();
  }

  /**
   * Shows an extent.
   *
   * @throws BadInputException if the chart has no axes, or a range cannot be drawn
   */
  public static void set(JFreeChart chart, Extent extent) {
    List<Scales> all = scales(chart);
    if (all.isEmpty()) {
      throw new BadInputException("this figure has no axes of numbers; drop --window");
    }
    set(chart, all.get(all.size() - 1).showing(extent));
  }

  /** Gives the last panel scales that came from it. */
  public static void set(JFreeChart chart, Scales scales) {
    List<XYPlot> panels = panels(chart);
    XYPlot last = panels.get(panels.size() - 1);
    scales.across().applyTo(across(last));
    scales.up().applyTo(up(last));
  }

  /** The plots that a chart shows, from the top or the left. */
  static List<XYPlot> panels(JFreeChart chart) {
    List<?> inner = chart.getPlot() instanceof XYPlot plot ? List.of(plot) : List.of();
    if (chart.getPlot() instanceof CombinedDomainXYPlot stacked) {
      inner = stacked.getSubplots();
    } else if (chart.getPlot() instanceof CombinedRangeXYPlot abreast) {
      inner = abreast.getSubplots();
    }
    return inner.stream().map(XYPlot.class::cast).toList();
  }

  private static ValueAxis across(XYPlot panel) {
    return isUpright(panel) ? panel.getDomainAxis() : panel.getRangeAxis();
  }

  private static ValueAxis up(XYPlot panel) {
    return isUpright(panel) ? panel.getRangeAxis() : panel.getDomainAxis();
  }

  private static boolean isUpright(XYPlot panel) {
    return panel.getOrientation().equals(PlotOrientation.VERTICAL);
  }
}
