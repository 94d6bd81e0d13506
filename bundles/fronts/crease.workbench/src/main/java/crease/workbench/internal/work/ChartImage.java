package crease.workbench.internal.work;

import com.formdev.flatlaf.util.UIScale;
import crease.workbench.Theme;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;

/**
 * A chart as pixels.
 *
 * @param dataArea what its axes enclose, in the coordinates of the component
 */
record ChartImage(RenderRequest request, BufferedImage image, Rectangle2D dataArea) {

  /**
   * What to draw.
   *
   * @param natural the size at which the chart reads best, in points
   * @param room the size of the component
   * @param density the screen's pixels for each unit of the component
   */
  record RenderRequest(
      JFreeChart chart, Dimension natural, Dimension room, double density, Theme theme) {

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

    Rectangle2D area =
        AffineTransform.getScaleInstance(zoom, zoom)
            .createTransformedShape(info.getPlotInfo().getDataArea())
            .getBounds2D();
    return new ChartImage(request, dark ? DarkColours.of(image, samples) : image, area);
  }
}
