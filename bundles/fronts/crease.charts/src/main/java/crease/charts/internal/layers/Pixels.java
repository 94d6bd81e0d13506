package crease.charts.internal.layers;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An image stretched over a rectangle of the data. Every format embeds it as one raster. */
@SuppressWarnings("serial")
public final class Pixels extends Layer {
  private final BufferedImage image;
  private final Point2D topLeft;
  private final Point2D bottomRight;

  public Pixels(BufferedImage image, Point2D topLeft, Point2D bottomRight) {
    this.image = image;
    this.topLeft = topLeft;
    this.bottomRight = bottomRight;
  }

  /** The centres of the pixels that are not clear, in one series for each colour. */
  public List<SourceData.Series> byColour() {
    double width = (bottomRight.getX() - topLeft.getX()) / image.getWidth();
    double height = (bottomRight.getY() - topLeft.getY()) / image.getHeight();
    Map<Integer, List<Point2D>> centres = new TreeMap<>();
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        int argb = image.getRGB(x, y);
        if (argb >>> 24 != 0) {
          centres
              .computeIfAbsent(argb & 0xFFFFFF, colour -> new ArrayList<>())
              .add(
                  new Point2D.Double(
                      topLeft.getX() + (x + 0.5) * width, topLeft.getY() + (y + 0.5) * height));
        }
      }
    }
    return centres.entrySet().stream()
        .map(
            e ->
                new SourceData.Series(
                    "#%06X".formatted(e.getKey()), "pixel", List.of(e.getValue())))
        .toList();
  }

  @Override
  void paint(Graphics2D graphics, PlotFrame frame) {
    Point2D from = frame.place(topLeft);
    Point2D to = frame.place(bottomRight);
    Graphics2D own = (Graphics2D) graphics.create();
    own.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
    double width = to.getX() - from.getX();
    double height = to.getY() - from.getY();
    own.transform(
        frame.upright()
            ? new AffineTransform(width, 0, 0, height, from.getX(), from.getY())
            : new AffineTransform(0, height, width, 0, from.getX(), from.getY()));
    own.drawImage(image, 0, 0, 1, 1, null);
    own.dispose();
  }
}
