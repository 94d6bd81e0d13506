package crease.charts;

import crease.charts.internal.branches.Borders;
import crease.charts.internal.branches.Branches;
import crease.exact.AffineMap;
import crease.exact.ConvexPolygon;
import crease.exact.HalfPlane;
import crease.exact.Interval;
import crease.exact.Point;
import crease.exact.Rational;
import crease.figure.Extent;
import crease.figure.Located;
import crease.figure.Section;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;

/** The rectangle of the phase plane that a figure shows. */
public record PhasePlane(Range xs, Range ys) {
  private static final double MARGIN = 0.12;
  private static final int SPOTS_A_SIDE = 300;
  private static final int FEW_SPOTS = 24;

  /** Exchanges x and y. */
  private static final AffineMap EXCHANGE =
      AffineMap.of(
          Rational.ZERO, Rational.ONE, Rational.ZERO, Rational.ONE, Rational.ZERO, Rational.ZERO);

  /**
   * The unit of length for polygons, which have no natural scale: so small that any polygon fills
   * the figure.
   */
  private static final double SMALLEST_POLYGON = 1e-300;

  /** A spread of less than this many units is only jitter or padding, and counts as none. */
  private static final double FLAT = 1e-4;

  /**
   * The least margin relative to the coordinates, so that doubles can tell the ends of a side
   * apart.
   */
  private static final double FINEST = 1e-12;

  /** Coordinates of this size or more are ignored, so that a range has a finite length. */
  public static final double FARTHEST = 1e305;

  /**
   * A rectangle around the points and the origin of a frame, with a margin for labels.
   *
   * @param frame takes the unit square to a rectangle of the size that is natural to the map
   */
  public static PhasePlane around(List<Point2D> points, AffineMap frame) {
    return around(
        points,
        round(frame.apply(Point.ORIGIN)),
        frame.linear().a().toDouble(),
        frame.linear().d().toDouble());
  }

  /** A rectangle around some points. Where they do not differ, it reaches one unit each way. */
  public static PhasePlane around(List<Point2D> points, double xUnit, double yUnit) {
    return around(points, centre(points), xUnit, yUnit);
  }

  /** The rectangle with these sides. */
  public static PhasePlane between(double left, double right, double bottom, double top) {
    return new PhasePlane(new Range(left, right), new Range(bottom, top));
  }

  /** A rectangle around the vertices of some polygons, with a margin. */
  public static PhasePlane around(List<Point2D> vertices) {
    return around(vertices, SMALLEST_POLYGON, SMALLEST_POLYGON);
  }

  /**
   * A rectangle around the points and the anchor. Along an axis where they do not differ, it
   * reaches one unit each way.
   */
  private static PhasePlane around(
      List<Point2D> points, Point2D anchor, double xUnit, double yUnit) {
    List<Point2D> all = Stream.concat(points.stream(), Stream.of(anchor)).toList();
    return new PhasePlane(range(all, Point2D::getX, xUnit), range(all, Point2D::getY, yUnit));
  }

  /** A point as AWT takes it. */
  public static Point2D place(Located z) {
    return new Point2D.Double(z.x(), z.y());
  }

  /** Points as AWT takes them. */
  public static List<Point2D> place(List<? extends Located> points) {
    return points.stream().map(PhasePlane::place).toList();
  }

  /** The range of some values with a margin. If all are about equal to v, it is v ± |v|/2. */
  public static Range rangeOf(DoubleStream values) {
    DoubleSummaryStatistics all = values.filter(v -> Math.abs(v) < FARTHEST).summaryStatistics();
    double size = Math.max(Math.abs(all.getMin()), Math.abs(all.getMax()));
    if (all.getCount() == 0 || size < Double.MIN_NORMAL) {
      return new Range(-1, 1);
    }
    double length = all.getMax() - all.getMin();
    double margin = length > 1e-9 * size ? 0.04 * length : size / 2;
    return new Range(all.getMin() - margin, all.getMax() + margin);
  }

  /** An exact point, rounded to doubles. */
  public static Point2D round(Point point) {
    return new Point2D.Double(point.xToDouble(), point.yToDouble());
  }

  /** The vertices of a polygon, rounded to doubles. */
  public static List<Point2D> round(ConvexPolygon polygon) {
    return round(polygon.vertices());
  }

  /** Exact points, rounded to doubles. */
  public static List<Point2D> round(List<Point> points) {
    return points.stream().map(PhasePlane::round).toList();
  }

  /** The mean of some points, which lies in their convex hull. */
  public static Point2D centre(List<Point2D> points) {
    return new Point2D.Double(
        points.stream().mapToDouble(Point2D::getX).average().orElse(0),
        points.stream().mapToDouble(Point2D::getY).average().orElse(0));
  }

  /** The distance in the maximum norm, which has no square to overflow. */
  public static double gap(Point2D p, Point2D q) {
    return Math.max(Math.abs(p.getX() - q.getX()), Math.abs(p.getY() - q.getY()));
  }

  /** Whether a point is in it, or on its edge. */
  public boolean contains(Point2D point) {
    return xs.contains(point.getX()) && ys.contains(point.getY());
  }

  /** The ranges of a {@code --window}, or this rectangle's where that leaves them open. */
  public PhasePlane showing(Extent extent) {
    return new PhasePlane(
        showing(xs, extent.across()), extent.up().map(up -> showing(ys, up)).orElse(ys));
  }

  /** An axis refuses the ranges that cannot be drawn. */
  private static Range showing(Range usual, Interval wanted) {
    ValueAxis axis = HouseStyle.axis("", usual);
    AxisScale.of(axis).showing(wanted).applyTo(axis);
    return axis.getRange();
  }

  /** Its ranges, as the decimals that print them. */
  public Extent extent() {
    return new Extent(exactly(xs), Optional.of(exactly(ys)));
  }

  private static Interval exactly(Range range) {
    return new Interval(
        Rational.of(BigDecimal.valueOf(range.getLowerBound())),
        Rational.of(BigDecimal.valueOf(range.getUpperBound())));
  }

  /** This rectangle, exactly. */
  public ConvexPolygon window() {
    List<Point> corners = new ArrayList<>();
    for (Rational x : exactly(xs).ends()) {
      for (Rational y : exactly(ys).ends()) {
        corners.add(Point.of(x, y));
      }
    }
    return ConvexPolygon.hull(corners);
  }

  /** The visible part of a half-plane's edge, as far as it lies within other half-planes. */
  public List<Point2D> edge(HalfPlane half, List<HalfPlane> within) {
    return round(window().cut(within).cut(List.of(half, half.opposite())));
  }

  /**
   * Draws an orbit as fine dots under {@code name}. If it visits only a few spots, where dots would
   * be hard to see, draws a disc on each under {@code nameOfSpots}.
   */
  public void drawOrbit(
      Drawing drawing, String name, String nameOfSpots, List<Point2D> points, Color color) {
    Map<List<Long>, Point2D> spots = new LinkedHashMap<>();
    for (Point2D z : points) {
      long column = Math.round(SPOTS_A_SIDE * (z.getX() - xs.getLowerBound()) / xs.getLength());
      long row = Math.round(SPOTS_A_SIDE * (z.getY() - ys.getLowerBound()) / ys.getLength());
      spots.putIfAbsent(List.of(column, row), z);
    }
    if (spots.size() <= FEW_SPOTS) {
      drawing.discs(nameOfSpots, List.copyOf(spots.values()), color);
    } else {
      drawing.dots(name, points, color);
    }
  }

  /** Draws the line y = 0, faintly. */
  public void drawAxis(Drawing drawing) {
    drawing.curves(
        Drawing.UNLISTED,
        List.of(edge(HalfPlane.of(0, 1, 0), List.of())),
        Palette.GREY,
        HouseStyle.line(0.4));
  }

  /** Draws the borders between a map's pieces. */
  public void drawBorders(Drawing drawing, PiecewiseMap map) {
    drawSwitchingLines(drawing, borders(map));
  }

  /** Draws the borders of a planar family's map at the centre of a box, if it has any. */
  public void drawBorders(Drawing drawing, MapFamily family, ParameterBox box) {
    drawBorders(drawing, family, box, Section.PLANE);
  }

  /** The same in a plane section, for a family of any number of variables. */
  public void drawBorders(Drawing drawing, MapFamily family, ParameterBox box, Section section) {
    List<List<Point2D>> borders;
    if (family.equations().isPresent()) {
      Branches branches = new Branches(family.equations().get(), box, false);
      borders = Borders.trace(z -> branches.at(section.at(z.getX(), z.getY())), rectangle());
    } else {
      AffineMap change = section.axes().get(0) == 0 ? AffineMap.IDENTITY : EXCHANGE;
      borders = borders(family.sketch(box.centre()).inCoordinates(change));
    }
    if (!borders.isEmpty()) {
      drawSwitchingLines(drawing, borders);
    }
  }

  private List<List<Point2D>> borders(PiecewiseMap map) {
    return map.pieces().stream()
        .flatMap(piece -> piece.domain().stream().map(half -> edge(half, piece.domain())))
        .distinct()
        .toList();
  }

  private static void drawSwitchingLines(Drawing drawing, List<List<Point2D>> borders) {
    drawing.curves("switching line", borders, Palette.DARK_GREY, HouseStyle.line(0.6));
  }

  private Rectangle2D rectangle() {
    return new Rectangle2D.Double(
        xs.getLowerBound(), ys.getLowerBound(), xs.getLength(), ys.getLength());
  }

  /** A plot of a drawing, with this rectangle for its axes. */
  public XYPlot plot(Drawing drawing) {
    return plot(drawing, MapFamily.PLANAR_VARIABLES);
  }

  /** The same, with the names of the variables across and up. */
  public XYPlot plot(Drawing drawing, List<String> variables) {
    return drawing.plot(
        HouseStyle.axis(Captions.variable(variables.get(0)), xs),
        HouseStyle.axis(Captions.variable(variables.get(1)), ys));
  }

  private static Range range(
      List<Point2D> points, ToDoubleFunction<Point2D> coordinate, double scale) {
    DoubleSummaryStatistics values =
        points.stream()
            .mapToDouble(coordinate)
            .filter(v -> Math.abs(v) < FARTHEST)
            .summaryStatistics();
    double low = values.getCount() > 0 ? values.getMin() : 0;
    double high = values.getCount() > 0 ? values.getMax() : 0;
    double margin = high - low > FLAT * scale ? MARGIN * (high - low) : scale;
    margin = Math.max(margin, FINEST * Math.abs(low));
    return new Range(low - margin, high + margin);
  }
}
