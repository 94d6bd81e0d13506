package crease.charts.internal.text;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.LegendItem;

/** Entries of a legend that show a sample of what is drawn. */
public final class Swatches {
  private static final Stroke EDGE =
      new BasicStroke(0.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);

  private Swatches() {}

  public static LegendItem area(String name, Color fill, Color edge) {
    return shape(name, new Rectangle2D.Double(-5, -3.5, 10, 7), fill, edge);
  }

  public static LegendItem shape(String name, Shape shape, Color fill, Color edge) {
    return new LegendItem(name, null, null, null, shape, fill, EDGE, edge);
  }

  public static LegendItem line(String name, Color color, Stroke stroke) {
    return new LegendItem(name, null, null, null, new Line2D.Double(-9, 0, 9, 0), stroke, color);
  }
}
