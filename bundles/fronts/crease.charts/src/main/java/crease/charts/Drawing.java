package crease.charts;

import crease.charts.internal.layers.Curves;
import crease.charts.internal.layers.Dots;
import crease.charts.internal.layers.Label;
import crease.charts.internal.layers.Labels;
import crease.charts.internal.layers.Layer;
import crease.charts.internal.layers.Markers;
import crease.charts.internal.layers.Pixels;
import crease.charts.internal.layers.Regions;
import crease.charts.internal.layers.SourceData;
import crease.charts.internal.text.Swatches;
import java.awt.Color;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.image.AffineTransformOp;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;

/**
 * Builds a plot of geometry in the {@link HouseStyle}. Each call draws above the earlier ones, and
 * labels lie above all. Its first argument is markup for the legend, or {@link #UNLISTED}.
 *
 * <pre>{@code
 * XYPlot plot =
 *     new Drawing()
 *         .regions("$Ω$", List.of(corners), Palette.LIGHT_GREY, Palette.DARK_GREY)
 *         .dots("attractor (estimate)", orbit, Palette.BLUE)
 *         .point("$f(S)$", corners.get(1))
 *         .plot(HouseStyle.axis("$x$", xs), HouseStyle.axis("$y$", ys));
 * }</pre>
 */
public final class Drawing {
  /** The name of something that is left out of the legend. */
  public static final String UNLISTED = "";

  private final List<Layer> layers = new ArrayList<>();
  private final List<SourceData.Series> sources = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();
  private final LegendItemCollection legend = new LegendItemCollection();

  private final boolean transposed;

  /** An empty drawing. */
  public Drawing() {
    this(false);
  }

  /**
   * An empty drawing.
   *
   * @param transposed whether it is shown with x up and y across. Points and axes are given to it
   *     as to any other
   */
  public Drawing(boolean transposed) {
    this.transposed = transposed;
  }

  /** Fills polygons, each given by its corners in order. */
  public Drawing regions(String name, List<List<Point2D>> polygons, Color fill, Color edge) {
    keep(name, "polygon", polygons);
    return add(new Regions(shownParts(polygons), fill, edge), Swatches.area(name, fill, edge));
  }

  /** Strokes polylines. With none, only the legend gets an entry. */
  public Drawing curves(String name, List<List<Point2D>> polylines, Color color, Stroke stroke) {
    keep(name, "curve", polylines);
    return add(
        new Curves(shownParts(polylines), color, stroke), Swatches.line(name, color, stroke));
  }

  /** Stretches an image between two points of the data, with sharp pixels. */
  public Drawing image(BufferedImage image, Point2D topLeft, Point2D bottomRight) {
    layers.add(
        transposed
            ? new Pixels(transpose(image), shown(bottomRight), shown(topLeft))
            : new Pixels(image, topLeft, bottomRight));
    return this;
  }

  /** Scatters many fine dots. */
  public Drawing dots(String name, List<Point2D> points, Color color) {
    return dots(name, points, color, 0.8f);
  }

  /** Scatters many dots of a diameter in printer's points. */
  public Drawing dots(String name, List<Point2D> points, Color color, float diameter) {
    keep(name, "point", List.of(points));
    return add(
        new Dots(shown(points), color, diameter), Swatches.shape(name, disc(1.3), color, color));
  }

  /** Marks a few points with discs. */
  public Drawing discs(String name, List<Point2D> points, Color fill) {
    keep(name, "point", List.of(points));
    return add(
        new Markers(shown(points), disc(2.4), fill),
        Swatches.shape(name, disc(2.4), fill, Color.BLACK));
  }

  /** Marks a point and names it nearby, clear of other labels. */
  public Drawing point(String name, Point2D point) {
    keep(name, "point", List.of(List.of(point)));
    layers.add(new Markers(List.of(shown(point)), disc(1.5), Color.BLACK));
    labels.add(Label.of(name, shown(point)));
    return this;
  }

  /** Names a polygon, inside it and clear of lines. A name that does not fit is left out. */
  public Drawing label(String name, List<Point2D> polygon) {
    labels.add(new Label(name, Optional.empty(), shown(polygon)));
    return this;
  }

  /** Names a polygon inside it, or if that does not fit, by a line from the right to a point. */
  public Drawing label(String name, List<Point2D> polygon, Point2D point) {
    labels.add(new Label(name, Optional.of(shown(point)), shown(polygon)));
    return this;
  }

  /** A plot of all that has been drawn, cut to the ranges of these axes. */
  public XYPlot plot(ValueAxis xAxis, ValueAxis yAxis) {
    XYPlot plot = transposed ? HouseStyle.plot(yAxis, xAxis) : HouseStyle.plot(xAxis, yAxis);
    layers.forEach(plot::addAnnotation);
    plot.addAnnotation(new SourceData(sources));
    plot.addAnnotation(new Labels(labels, layers));
    LegendItemCollection items = new LegendItemCollection();
    items.addAll(legend);
    plot.setFixedLegendItems(items);
    return plot;
  }

  private void keep(String name, String kind, List<List<Point2D>> parts) {
    sources.add(new SourceData.Series(name, kind, shownParts(parts)));
  }

  private Point2D shown(Point2D point) {
    return transposed ? new Point2D.Double(point.getY(), point.getX()) : point;
  }

  private List<Point2D> shown(List<Point2D> points) {
    return transposed ? points.stream().map(this::shown).toList() : List.copyOf(points);
  }

  private List<List<Point2D>> shownParts(List<List<Point2D>> parts) {
    return parts.stream().map(this::shown).toList();
  }

  /** The image as it looks when x runs up and y across. */
  private static BufferedImage transpose(BufferedImage image) {
    AffineTransform turn = new AffineTransform(0, -1, -1, 0, image.getHeight(), image.getWidth());
    return new AffineTransformOp(turn, AffineTransformOp.TYPE_NEAREST_NEIGHBOR).filter(image, null);
  }

  private Drawing add(Layer layer, LegendItem item) {
    layers.add(layer);
    if (!item.getLabel().equals(UNLISTED)) {
      legend.add(item);
    }
    return this;
  }

  private static Shape disc(double radius) {
    return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
  }
}
