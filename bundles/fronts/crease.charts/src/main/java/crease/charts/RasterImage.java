package crease.charts;

import crease.charts.internal.views.ColourBar;
import crease.figure.Raster;
import crease.figure.Shade;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.data.Range;

/**
 * A raster as pixels.
 *
 * @param shades those of its legend that occur in it
 */
public record RasterImage(BufferedImage image, List<Shade> shades) {
  /** Viewers of SVG and PDF blur an image as they enlarge it, so cells are made of many pixels. */
  private static final int LEAST_SIDE = 1200;

  private static final int OPAQUE = 0xFF000000;

  /** The range of the amounts in some rasters, if they have any. */
  public static Optional<Range> amounts(List<Raster> rasters) {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    for (Raster raster : rasters) {
      for (int y = 0; y < raster.height(); y++) {
        for (int x = 0; x < raster.width(); x++) {
          if (Float.isFinite(raster.amount(x, y))) {
            all.accept(raster.amount(x, y));
          }
        }
      }
    }
    return ColourBar.span(all);
  }

  /** Draws a raster, with the ramp spread over a range of amounts. */
  public static RasterImage of(Raster raster, Range amounts) {
    List<Shade> shades = raster.legend().shades();
    int[] ramp =
        IntStream.range(0, 256)
            .map(i -> Palette.ramp(i / 255.0, raster.legend().scale()).getRGB())
            .toArray();
    int wide = repeats(raster.width());
    int high = repeats(raster.height());
    int[] row = new int[raster.width() * wide];
    BufferedImage image =
        new BufferedImage(row.length, raster.height() * high, BufferedImage.TYPE_INT_ARGB);
    BitSet used = new BitSet();
    for (int y = 0; y < raster.height(); y++) {
      for (int x = 0; x < raster.width(); x++) {
        int argb = 0;
        if (Float.isFinite(raster.amount(x, y))) {
          double share = (raster.amount(x, y) - amounts.getLowerBound()) / amounts.getLength();
          argb = ramp[(int) Math.round(share * (ramp.length - 1))];
        } else if (raster.shade(x, y) >= 0) {
          used.set(raster.shade(x, y));
          argb = OPAQUE | shades.get(raster.shade(x, y)).rgb();
        }
        Arrays.fill(row, x * wide, (x + 1) * wide, argb);
      }
      for (int line = y * high; line < (y + 1) * high; line++) {
        image.getRaster().setDataElements(0, image.getHeight() - 1 - line, row.length, 1, row);
      }
    }
    return new RasterImage(image, used.stream().mapToObj(shades::get).toList());
  }

  private static int repeats(int cells) {
    return cells == 1 ? 1 : (LEAST_SIDE + cells - 1) / cells;
  }
}
