package crease.charts;

import crease.figure.Legend;
import crease.figure.Shade;
import java.awt.Color;
import java.util.List;
import java.util.stream.Stream;

/** Colours that stay apart under the common kinds of colour blindness. */
public final class Palette {
  // The set of Okabe and Ito.
  public static final Color BLUE = new Color(Shade.BLUE);
  public static final Color VERMILION = new Color(Shade.VERMILION);
  public static final Color GREEN = new Color(Shade.GREEN);
  public static final Color ORANGE = new Color(Shade.ORANGE);
  public static final Color PURPLE = new Color(Shade.PURPLE);
  public static final Color SKY = new Color(Shade.SKY);
  public static final Color YELLOW = new Color(Shade.YELLOW);

  public static final Color LIGHT_GREY = new Color(Shade.LIGHT_GREY);
  public static final Color GREY = new Color(Shade.GREY);
  public static final Color DARK_GREY = new Color(Shade.DARK_GREY);

  private static final List<Color> DISTINCT =
      List.of(BLUE, VERMILION, GREEN, ORANGE, PURPLE, SKY, Color.BLACK);

  /** Evenly spaced stops of viridis, along which lightness only rises. */
  private static final List<Color> RAMP =
      Stream.of(0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xFDE725).map(Color::new).toList();

  /** Evenly spaced stops from yellow to dark red, along which lightness only falls. */
  private static final List<Color> WARM =
      Stream.of(0xFFE566, 0xFDB032, 0xF26B21, 0xC9243F, 0x7A0C55).map(Color::new).toList();

  // Black and white but for one bit, by which they count as vivid.
  private static final int INK_ON_LIGHT = 0x000001;
  private static final int INK_ON_DARK = 0xFFFFFE;

  // Out of 255.
  private static final int DARK_BELOW = 125;
  private static final int GREY_BELOW_CHROMA = 24;
  private static final int PALE_ABOVE = 160;

  private Palette() {}

  /**
   * Whether a colour, as 0xRRGGBB, stays as it is in the window's dark theme. Greys and pale tints
   * do not: they swap light for dark.
   */
  public static boolean isVivid(int rgb) {
    int red = (rgb >> 16) & 0xFF;
    int green = (rgb >> 8) & 0xFF;
    int blue = rgb & 0xFF;
    int least = Math.min(red, Math.min(green, blue));
    int most = Math.max(red, Math.max(green, blue));
    return (most - least >= GREY_BELOW_CHROMA && least <= PALE_ABOVE)
        || (rgb & 0xFFFFFF) == INK_ON_LIGHT
        || (rgb & 0xFFFFFF) == INK_ON_DARK;
  }

  /** The colour of text that can be read on a ground, in print and in either theme. */
  public static Color inkOn(Color ground) {
    boolean dark =
        0.299 * ground.getRed() + 0.587 * ground.getGreen() + 0.114 * ground.getBlue() < DARK_BELOW;
    if (isVivid(ground.getRGB())) {
      return new Color(dark ? INK_ON_DARK : INK_ON_LIGHT);
    }
    return dark ? Color.WHITE : Color.BLACK;
  }

  /** The colour of one of {@code count} ordered series: distinct hues for a few, else a ramp. */
  public static Color series(int index, int count) {
    return count <= DISTINCT.size() ? DISTINCT.get(index) : ramp(0.92 * index / (count - 1));
  }

  /** The colour of a magnitude, from dark at 0 to light at 1. Values outside are clamped. */
  public static Color ramp(double fraction) {
    return ramp(fraction, Legend.Scale.LINEAR);
  }

  /** The same on the ramp of a scale. That of counts runs from light to dark. */
  public static Color ramp(double fraction, Legend.Scale scale) {
    List<Color> stops = scale == Legend.Scale.COUNTS ? WARM : RAMP;
    double position = Math.max(0, Math.min(1, fraction)) * (stops.size() - 1);
    int stop = Math.min((int) position, stops.size() - 2);
    return mix(stops.get(stop), stops.get(stop + 1), position - stop);
  }

  /** A pale form of a colour, to lie behind lines and text. It is opaque, as printers prefer. */
  public static Color tint(Color color) {
    return mix(color, Color.WHITE, 0.68);
  }

  private static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }
}
