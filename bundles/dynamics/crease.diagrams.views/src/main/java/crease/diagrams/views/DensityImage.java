package crease.diagrams.views;

import crease.charts.Drawing;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import org.jfree.data.Range;

/**
 * Columns of very many points as an image, darker where they are denser. As dots they would merge
 * into a blot, and make a vector file of many megabytes.
 */
final class DensityImage {
  private static final int ROWS = 700;
  private static final int LEAST_WIDTH = 1000;
  private static final int MOST_COLUMNS = 2001;

  /** A cell that holds the mean count of its column has the opacity 1 - exp(-INK). */
  private static final double OPACITY_RATE = 0.7;

  private final Range xs;
  private final Range ys;
  private final int[][] counts;

  /** The first and the last column lie on the ends of {@code xs}. */
  DensityImage(Range xs, Range ys, int columns) {
    this.xs = xs;
    this.ys = ys;
    this.counts = new int[Math.min(columns, MOST_COLUMNS)][ROWS];
  }

  void add(double x, double y) {
    int column = (int) Math.round((x - xs.getLowerBound()) / xs.getLength() * (counts.length - 1));
    int row = (int) ((ys.getUpperBound() - y) / ys.getLength() * ROWS);
    for (int near = Math.max(0, row - 1); near <= row + 1 && near < ROWS; near++) {
      counts[column][near] += near == row ? 2 : 1;
    }
  }

  /** Draws nothing if no point was added. */
  void draw(Drawing drawing, String name) {
    int wide = (LEAST_WIDTH + counts.length - 1) / counts.length;
    BufferedImage image =
        new BufferedImage(counts.length * wide, ROWS, BufferedImage.TYPE_INT_ARGB);
    boolean inked = false;
    for (int x = 0; x < image.getWidth(); x++) {
      int[] column = counts[x / wide];
      double mean = Arrays.stream(column).average().orElseThrow();
      for (int row = 0; row < ROWS; row++) {
        if (column[row] > 0) {
          image.setRGB(x, row, (int) (255 * -Math.expm1(-OPACITY_RATE * column[row] / mean)) << 24);
          inked = true;
        }
      }
    }
    if (inked) {
      double half = xs.getLength() / (counts.length - 1) / 2;
      drawing
          .image(
              image,
              new Point2D.Double(xs.getLowerBound() - half, ys.getUpperBound()),
              new Point2D.Double(xs.getUpperBound() + half, ys.getLowerBound()))
          .dots(name, List.of(), Color.BLACK);
    }
  }
}
