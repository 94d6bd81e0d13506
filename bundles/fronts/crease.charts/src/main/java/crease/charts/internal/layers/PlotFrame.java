package crease.charts.internal.layers;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;

/**
 * The rectangle of the page that a plot's data fills, and the axes that map values into it.
 *
 * @param upright whether x runs across
 */
public record PlotFrame(Rectangle2D area, ValueAxis xAxis, ValueAxis yAxis, boolean upright) {
  /** One in which x runs across. */
  public PlotFrame(Rectangle2D area, ValueAxis xAxis, ValueAxis yAxis) {
    this(area, xAxis, yAxis, true);
  }

  /** Where a point of the data lies on the page. */
  public Point2D place(Point2D point) {
    double x = xAxis.valueToJava2D(point.getX(), area, edge(upright));
    double y = yAxis.valueToJava2D(point.getY(), area, edge(!upright));
    return upright ? new Point2D.Double(x, y) : new Point2D.Double(y, x);
  }

  private static RectangleEdge edge(boolean across) {
    return across ? RectangleEdge.BOTTOM : RectangleEdge.LEFT;
  }

  /** Where a polygon of the data lies on the page. It is empty if a corner is infinitely far. */
  public Path2D polygon(List<Point2D> corners) {
    List<Point2D> placed = corners.stream().map(this::place).toList();
    Path2D path = new Path2D.Double();
    if (!placed.isEmpty() && placed.stream().allMatch(z -> Double.isFinite(z.getX() + z.getY()))) {
      path.moveTo(placed.get(0).getX(), placed.get(0).getY());
      placed.stream().skip(1).forEach(corner -> path.lineTo(corner.getX(), corner.getY()));
      path.closePath();
    }
    return path;
  }

  /** The area with a margin that hides the cut ends of lines. */
  public Rectangle2D reach() {
    return new Rectangle2D.Double(
        area.getX() - 4, area.getY() - 4, area.getWidth() + 8, area.getHeight() + 8);
  }
}
