package crease.charts.internal.layers;

import crease.charts.internal.text.MathText;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The name of a point or a region, and the places where it could stand.
 *
 * @param anchor the point that is named, or the one to point at if the region has no room
 * @param region the corners of the region that is named; none for a point
 */
public record Label(String markup, Optional<Point2D> anchor, List<Point2D> region) {
  /** The gap between a point and a label that is close enough to need no leader line. */
  static final double BESIDE = 3.5;

  private static final float SIZE = 10;
  private static final int DIRECTIONS = 16;
  private static final List<Double> GAPS = List.of(BESIDE, 6.5, 11.0, 18.0, 28.0, 42.0, 60.0);
  private static final int GRID = 3;

  /**
   * One possible position of a label on the page.
   *
   * @param tie the leader line from its point to the edge of its box
   * @param cost how far it is from the best position on an empty page
   */
  record Placement(MathText text, Rectangle2D box, Line2D tie, double cost) {
    boolean isTied() {
      return tie.getP1().distance(tie.getP2()) > 2 * BESIDE;
    }
  }

  /** The name of a point. */
  public static Label of(String markup, Point2D point) {
    return new Label(markup, Optional.of(point), List.of());
  }

  /** The places inside the region, or else those around the anchor. There may be none. */
  List<Placement> places(PlotFrame frame) {
    MathText text = new MathText(markup, SIZE);
    List<Placement> inside = inside(text, frame);
    return inside.isEmpty()
        ? anchor
            .map(frame::place)
            .filter(frame.area()::contains)
            .map(at -> around(text, at))
            .orElse(List.of())
        : inside;
  }

  private List<Placement> inside(MathText text, PlotFrame frame) {
    Path2D outline = frame.polygon(region);
    Rectangle2D bounds = outline.getBounds2D().createIntersection(frame.area());
    Point2D centre =
        frame.place(
            new Point2D.Double(
                region.stream().mapToDouble(Point2D::getX).average().orElse(0),
                region.stream().mapToDouble(Point2D::getY).average().orElse(0)));
    List<Placement> places = new ArrayList<>();
    for (int x = (int) bounds.getMinX(); x < bounds.getMaxX(); x += GRID) {
      for (int y = (int) bounds.getMinY(); y < bounds.getMaxY(); y += GRID) {
        Rectangle2D box = text.boxAround(x, y);
        // A line of text has no ink at its very top and bottom.
        if (outline.contains(box.getX(), box.getY() + 1, box.getWidth(), box.getHeight() - 2)) {
          places.add(
              new Placement(text, box, new Line2D.Double(x, y, x, y), 0.2 * centre.distance(x, y)));
        }
      }
    }
    return places;
  }

  /**
   * The positions around a point. A region's label goes only to the right, and always has a leader
   * line.
   */
  private List<Placement> around(MathText text, Point2D at) {
    List<Placement> places = new ArrayList<>();
    for (double gap : GAPS) {
      for (int i = 0; i < DIRECTIONS; i++) {
        double dx = StrictMath.cos(2 * Math.PI * i / DIRECTIONS);
        double dy = -StrictMath.sin(2 * Math.PI * i / DIRECTIONS);
        double toEdge = Math.max(Math.abs(dx), Math.abs(dy));
        Rectangle2D box =
            text.boxAround(
                at.getX() + dx * (gap + text.width() / 2 / toEdge),
                at.getY() + dy * (gap + text.height() / 2 / toEdge));
        if (region.isEmpty() || (dx > 0.5 && gap > 6 * BESIDE)) {
          Point2D end =
              region.isEmpty()
                  ? nearest(box, at)
                  : new Point2D.Double(box.getMinX() - 1, box.getCenterY());
          // Other things being equal, a name reads best level with its point, on the right.
          double cost = 1.5 * at.distance(end) + 3 * (1 - dx);
          places.add(new Placement(text, box, new Line2D.Double(at, end), cost));
        }
      }
    }
    return places;
  }

  static Point2D nearest(Rectangle2D box, Point2D point) {
    return new Point2D.Double(
        Math.max(box.getMinX(), Math.min(box.getMaxX(), point.getX())),
        Math.max(box.getMinY(), Math.min(box.getMaxY(), point.getY())));
  }
}
