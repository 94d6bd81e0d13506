package crease.charts.internal.export;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Objects;
import org.jfree.chart.JFreeChart;

/** A chart at a size in printer's points. */
public record Page(JFreeChart chart, int width, int height) {
  /** The program named in a file's metadata. */
  static final String CREATOR = "Crease";

  /** The title for a file's metadata. */
  String title() {
    return Objects.requireNonNullElse(chart.getID(), "Figure");
  }

  void draw(Graphics2D graphics) {
    chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
  }
}
