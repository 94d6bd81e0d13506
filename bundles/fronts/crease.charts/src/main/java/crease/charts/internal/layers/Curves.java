package crease.charts.internal.layers;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;
import org.jfree.chart.util.LineUtils;

/** Polylines, cut to the frame: renderers fail on coordinates far off the page. */
@SuppressWarnings("serial")
public final class Curves extends Layer {
  private final List<List<Point2D>> polylines;
  private final Color color;
  private final Stroke stroke;

  public Curves(List<List<Point2D>> polylines, Color color, Stroke stroke) {
    this.polylines = polylines.stream().map(List::copyOf).toList();
    this.color = color;
    this.stroke = stroke;
  }

  @Override
  void paint(Graphics2D graphics, PlotFrame frame) {
    Path2D path = new Path2D.Double();
    for (List<Point2D> polyline : polylines) {
      for (int i = 1; i < polyline.size(); i++) {
        Line2D line =
            new Line2D.Double(frame.place(polyline.get(i - 1)), frame.place(polyline.get(i)));
        if (LineUtils.clipLine(line, frame.reach())) {
          if (!line.getP1().equals(path.getCurrentPoint())) {
            path.moveTo(line.getX1(), line.getY1());
          }
          path.lineTo(line.getX2(), line.getY2());
        }
      }
    }
    if (path.getCurrentPoint() != null) {
      graphics.setPaint(color);
      graphics.setStroke(stroke);
      graphics.draw(path);
    }
  }
}
