package crease.workbench.internal.work;

import com.formdev.flatlaf.util.UIScale;
import crease.charts.AxisScale;
import crease.charts.ChartWindow;
import crease.charts.ChartWindow.Scales;
import crease.exact.Rational;
import crease.workbench.Theme;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.PlotRenderingInfo;

/**
 * A chart as pixels.
 *
 * @param dataArea what its axes enclose, in the coordinates of the component
 */
record ChartImage(
    RenderRequest request, BufferedImage image, Rectangle2D dataArea, List<Panel> panels) {
  /** One plot of a chart: the pixels within its axes, and the values that they stand for. */
  record Panel(Rectangle2D area, Scales scales) {
    /** How far a pixel is from the left, as a share of the width. */
    double across(Point2D pixel) {
      return (pixel.getX() - area.getMinX()) / area.getWidth();
    }

    /** How far a pixel is from the bottom, as a share of the height. */
    double up(Point2D pixel) {
      return (area.getMaxY() - pixel.getY()) / area.getHeight();
    }

    Rational x(Point2D pixel) {
      return scales.across().valueAt(across(pixel));
    }

    Rational y(Point2D pixel) {
      return scales.up().valueAt(up(pixel));
    }

    /** The coordinates of a pixel, under the names of the axes. */
    String reading(Point2D pixel) {
      String first = equation(scales.across(), x(pixel));
      return scales.up().isVisible() ? first + ", " + equation(scales.up(), y(pixel)) : first;
    }

    private static String equation(AxisScale scale, Rational value) {
      return (scale.name().isEmpty() ? "" : scale.name() + " = ") + value;
    }
  }

  /**
   * What to draw.
   *
   * @param scales those to give the chart, if not its own
   * @param natural the size at which the chart reads best, in points
   * @param room the size of the component
   * @param density the screen's pixels for each unit of the component
   */
  record RenderRequest(
      JFreeChart chart,
      Optional<Scales> scales,
      Dimension natural,
      Dimension room,
      double density,
      Theme theme) {

    /**
     * The scale from points to the component's units. Text stays readable unless the pane is tiny.
     */
    double zoom() {
      double fit =
          Math.min(room.getWidth() / natural.getWidth(), room.getHeight() / natural.getHeight());
      double readable = 1.2 * UIScale.getUserScaleFactor();
      return Math.min(Math.max(fit, readable), Math.min(1.5 * fit, 1.25 * readable));
    }
  }

  static ChartImage of(RenderRequest request) {
    boolean dark = request.theme() == Theme.DARK;
    int samples = dark ? (request.density() < 2 ? 3 : 2) : 1;
    BufferedImage image =
        new BufferedImage(
            samples * (int) Math.ceil(request.room().width * request.density()),
            samples * (int) Math.ceil(request.room().height * request.density()),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    double zoom = request.zoom();
    graphics.scale(zoom * request.density() * samples, zoom * request.density() * samples);

    JFreeChart chart = request.chart();
    request.scales().ifPresent(scales -> ChartWindow.set(chart, scales));
    chart.setAntiAlias(!dark);
    chart.setTextAntiAlias(!dark);
    chart
        .getRenderingHints()
        .put(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    ChartRenderingInfo info = new ChartRenderingInfo(null);
    chart.draw(
        graphics,
        new Rectangle2D.Double(0, 0, request.room().width / zoom, request.room().height / zoom),
        info);
    graphics.dispose();

    PlotRenderingInfo plot = info.getPlotInfo();
    return new ChartImage(
        request,
        dark ? DarkColours.of(image, samples) : image,
        area(plot, zoom),
        panels(ChartWindow.scales(chart), plot, zoom));
  }

  private static List<Panel> panels(List<Scales> scales, PlotRenderingInfo plot, double zoom) {
    boolean combined = plot.getSubplotCount() == scales.size();
    return IntStream.range(0, scales.size())
        .mapToObj(
            i -> new Panel(area(combined ? plot.getSubplotInfo(i) : plot, zoom), scales.get(i)))
        .toList();
  }

  private static Rectangle2D area(PlotRenderingInfo plot, double zoom) {
    return AffineTransform.getScaleInstance(zoom, zoom)
        .createTransformedShape(plot.getDataArea())
        .getBounds2D();
  }
}
