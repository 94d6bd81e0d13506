package crease.charts;

import crease.base.BadInputException;
import crease.charts.internal.layers.Panel;
import crease.figure.Extent;
import java.util.List;
import org.jfree.chart.JFreeChart;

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
    return Panel.of(chart).stream()
        .map(panel -> new Scales(AxisScale.of(panel.across()), AxisScale.of(panel.up())))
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
    List<Panel> panels = Panel.of(chart);
    Panel last = panels.get(panels.size() - 1);
    scales.across().applyTo(last.across());
    scales.up().applyTo(last.up());
  }
}
