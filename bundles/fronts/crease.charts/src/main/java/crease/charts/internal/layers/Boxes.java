package crease.charts.internal.layers;

import crease.figure.Patch;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A patch of boxes. They are filled as one shape, so that no viewer shows seams between them. */
@SuppressWarnings("serial")
public final class Boxes extends Layer {
  private static final BasicStroke OUTLINE =
      new BasicStroke(0.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);

  /** A box with a shorter side, in points, would be mostly outline, and gets none. */
  private static final double SMALLEST_OUTLINED = 1.2;

  /** A stretch of a horizontal or a vertical line of the page. */
  private record Edge(boolean vertical, double line, double from, double to) {
    static final Comparator<Edge> ORDER =
        Comparator.comparing(Edge::vertical)
            .thenComparingDouble(Edge::line)
            .thenComparingDouble(Edge::from);

    boolean reaches(Edge later) {
      return vertical == later.vertical && line == later.line && later.from <= to;
    }

    Line2D shape() {
      return vertical
          ? new Line2D.Double(line, from, line, to)
          : new Line2D.Double(from, line, to, line);
    }
  }

  private final Rectangle2D whole;
  private final List<List<Point2D>> boundary;
  private final List<Patch.Box> outlined;
  private final Color fill;
  private final Color outline;

  /**
   * A patch in some colours.
   *
   * @param whole the rectangle of the data in whose shares the boxes are given
   */
  public Boxes(Patch patch, Rectangle2D whole, Color fill, Color outline) {
    this.whole = whole;
    this.boundary = BoxUnion.boundary(patch.boxes());
    this.outlined = patch.outlined() ? patch.boxes() : List.of();
    this.fill = fill;
    this.outline = outline;
  }

  @Override
  void paint(Graphics2D graphics, PlotFrame frame) {
    Path2D union = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (List<Point2D> polygon : boundary) {
      Path2D path = new Path2D.Double();
      for (Point2D share : polygon) {
        extend(path, place(share.getX(), share.getY(), frame));
      }
      path.closePath();
      if (!path.getBounds2D().isEmpty()) {
        union.append(path, false);
      }
    }
    Path2D lines = new Path2D.Double();
    joined(edges(frame)).forEach(edge -> lines.append(edge.shape(), false));
    if (union.getCurrentPoint() != null) {
      graphics.setPaint(fill);
      graphics.fill(union);
    }
    if (lines.getCurrentPoint() != null) {
      graphics.setPaint(outline);
      graphics.setStroke(OUTLINE);
      graphics.draw(lines);
    }
  }

  private static void extend(Path2D path, Point2D to) {
    if (path.getCurrentPoint() == null) {
      path.moveTo(to.getX(), to.getY());
    } else if (!to.equals(path.getCurrentPoint())) {
      path.lineTo(to.getX(), to.getY());
    }
  }

  /** What lies far off the page is moved to its edge, which leaves the part in sight as it is. */
  private Point2D place(double across, double up, PlotFrame frame) {
    Point2D data =
        new Point2D.Double(
            whole.getX() + across * whole.getWidth(), whole.getY() + up * whole.getHeight());
    return Label.nearest(frame.reach(), frame.place(data));
  }

  private List<Edge> edges(PlotFrame frame) {
    List<Edge> edges = new ArrayList<>();
    for (Patch.Box box : outlined) {
      Point2D one = place(box.left(), box.bottom(), frame);
      Point2D other = place(box.right(), box.top(), frame);
      double left = Math.min(one.getX(), other.getX());
      double right = Math.max(one.getX(), other.getX());
      double top = Math.min(one.getY(), other.getY());
      double bottom = Math.max(one.getY(), other.getY());
      if (Math.min(right - left, bottom - top) >= SMALLEST_OUTLINED) {
        edges.add(new Edge(true, left, top, bottom));
        edges.add(new Edge(true, right, top, bottom));
        edges.add(new Edge(false, top, left, right));
        edges.add(new Edge(false, bottom, left, right));
      }
    }
    return edges;
  }

  /** The same lines, with each drawn once and in as few pieces as can be. */
  private static List<Edge> joined(List<Edge> edges) {
    List<Edge> joined = new ArrayList<>();
    for (Edge edge : edges.stream().sorted(Edge.ORDER).toList()) {
      int last = joined.size() - 1;
      if (last >= 0 && joined.get(last).reaches(edge)) {
        Edge earlier = joined.get(last);
        double to = Math.max(earlier.to(), edge.to());
        joined.set(last, new Edge(edge.vertical(), edge.line(), earlier.from(), to));
      } else {
        joined.add(edge);
      }
    }
    return joined;
  }
}
