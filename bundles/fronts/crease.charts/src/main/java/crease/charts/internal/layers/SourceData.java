package crease.charts.internal.layers;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.util.List;

/** Draws nothing: it keeps with a plot the numbers that its layers were made from. */
@SuppressWarnings("serial")
public final class SourceData extends Layer {
  private final List<Series> series;

  /**
   * What one call drew.
   *
   * @param name markup
   * @param parts the polygons, polylines or sets of points
   */
  public record Series(String name, String kind, List<List<Point2D>> parts) {}

  public SourceData(List<Series> series) {
    this.series = List.copyOf(series);
  }

  public List<Series> series() {
    return series;
  }

  @Override
  void paint(Graphics2D graphics, PlotFrame frame) {}
}
