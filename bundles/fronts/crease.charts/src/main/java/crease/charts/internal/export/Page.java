package crease.charts.internal.export;

import crease.base.BadInputException;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Objects;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;

/**
 * A chart at a size in printer's points.
 *
 * @param scale how many times its text and its lines are enlarged
 */
public record Page(JFreeChart chart, double width, double height, double scale) {
  /** The program named in a file's metadata. */
  static final String CREATOR = "Crease";

  /** The shortest side of a plot's frame, in points, that is worth drawing. */
  private static final double SMALLEST_FRAME = 8;

  /** With text and lines as the chart has them. */
  public Page(JFreeChart chart, double width, double height) {
    this(chart, width, height, 1);
  }

  /** The refusal of a page that its text would fill. */
  public static BadInputException noRoom() {
    return new BadInputException(
        "the text leaves no room for the plot; give a larger --size, a smaller --font-size, or --bare");
  }

  /** The title for a file's metadata. */
  String title() {
    return Objects.requireNonNullElse(chart.getID(), "Figure");
  }

  void draw(Graphics2D graphics) {
    ChartRenderingInfo layout = new ChartRenderingInfo(null);
    graphics.scale(scale, scale);
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width / scale, height / scale), layout);
    Rectangle2D frame = layout.getPlotInfo().getDataArea();
    if (chart.getPlot() instanceof XYPlot
        && Math.min(frame.getWidth(), frame.getHeight()) * scale < SMALLEST_FRAME) {
      throw noRoom();
    }
  }
}
