package crease.workbench.internal.work;

import crease.base.Interruption;
import crease.charts.Palette;
import crease.workbench.Theme;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/**
 * Recolours a chart from a white background to a dark one. Greys and pale tints swap light for
 * dark; saturated colours stay, so that a ramp or a legend means what it does in print.
 *
 * <p>Antialiasing would blend the two kinds of colour. So the chart is drawn larger without it,
 * recoloured, and then averaged down.
 */
final class DarkColours {
  private static final int PAPER = Theme.DARK.paper().getRGB();
  private static final int INK = Theme.DARK.ink().getRGB();

  private DarkColours() {}

  /** The dark form of an RGB image, with one pixel for each square of {@code samples} a side. */
  static BufferedImage of(BufferedImage drawn, int samples) {
    int width = drawn.getWidth() / samples;
    int height = drawn.getHeight() / samples;
    BufferedImage dark = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    int[] from = ((DataBufferInt) drawn.getRaster().getDataBuffer()).getData();
    int[] row = new int[width];
    int count = samples * samples;
    int last = 0;
    int moved = colour(last);
    for (int y = 0; y < height; y++) {
      Interruption.check();
      for (int x = 0; x < width; x++) {
        int red = 0;
        int green = 0;
        int blue = 0;
        for (int down = 0; down < samples; down++) {
          int start = ((y * samples + down) * width + x) * samples;
          for (int i = start; i < start + samples; i++) {
            if (from[i] != last) {
              last = from[i];
              moved = colour(last);
            }
            red += light(moved, 16);
            green += light(moved, 8);
            blue += light(moved, 0);
          }
        }
        row[x] = (mean(red, count) << 16) | (mean(green, count) << 8) | mean(blue, count);
      }
      dark.getRaster().setDataElements(0, y, width, 1, row);
    }
    return dark;
  }

  /**
   * Splits a colour into a pure hue, white and black, and replaces white by the dark theme's
   * background and black by its text colour.
   */
  static int colour(int rgb) {
    if (Palette.isVivid(rgb)) {
      return rgb & 0xFFFFFF;
    }
    int least = Math.min(channel(rgb, 16), Math.min(channel(rgb, 8), channel(rgb, 0)));
    int most = Math.max(channel(rgb, 16), Math.max(channel(rgb, 8), channel(rgb, 0)));
    int moved = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int neutral = (least * channel(PAPER, shift) + (255 - most) * channel(INK, shift)) / 255;
      moved |= (channel(rgb, shift) - least + neutral) << shift;
    }
    return moved;
  }

  /**
   * The brightness of one channel, taken as the square of its value. Averaging the values
   * themselves would dim thin lines.
   */
  private static int light(int rgb, int shift) {
    return channel(rgb, shift) * channel(rgb, shift);
  }

  private static int mean(int light, int count) {
    return (int) Math.sqrt((double) light / count);
  }

  private static int channel(int rgb, int shift) {
    return (rgb >> shift) & 0xFF;
  }
}
