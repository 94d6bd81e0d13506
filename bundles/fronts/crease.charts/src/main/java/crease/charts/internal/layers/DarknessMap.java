package crease.charts.internal.layers;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** A coarse image of how dark the plot is so far, used to find room for labels. */
final class DarknessMap {
  private static final int PIXELS_PER_POINT = 2;

  private final Rectangle2D area;

  /** A summed-area table: the total darkness above and to the left of each pixel corner. */
  private final double[][] sums;

  DarknessMap(List<Layer> layers, PlotFrame frame) {
    area = frame.area();
    int width = (int) (PIXELS_PER_POINT * area.getWidth()) + 1;
    int height = (int) (PIXELS_PER_POINT * area.getHeight()) + 1;
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setPaint(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    graphics.translate(-area.getX(), -area.getY());
    layers.forEach(layer -> layer.paint(graphics, frame));
    graphics.dispose();

    sums = new double[width + 1][height + 1];
    for (int x = 0; x < width; x++) {
      for (int y = 0; y < height; y++) {
        Color color = new Color(image.getRGB(x, y));
        double darkness = 1 - Math.min(color.getRed(), color.getGreen()) / 255.0;
        sums[x + 1][y + 1] =
            darkness * darkness * darkness + sums[x][y + 1] + sums[x + 1][y] - sums[x][y];
      }
    }
  }

  /** The total darkness within a box, as the equivalent area of black in square points. */
  double under(Rectangle2D box) {
    return (sumTo(box.getMaxX(), box.getMaxY())
            - sumTo(box.getMinX(), box.getMaxY())
            - sumTo(box.getMaxX(), box.getMinY())
            + sumTo(box.getMinX(), box.getMinY()))
        / (PIXELS_PER_POINT * PIXELS_PER_POINT);
  }

  private double sumTo(double x, double y) {
    double[] column = sums[index(x - area.getX(), sums.length)];
    return column[index(y - area.getY(), column.length)];
  }

  private static int index(double points, int length) {
    return (int) Math.max(0, Math.min(length - 1, Math.round(PIXELS_PER_POINT * points)));
  }
}
