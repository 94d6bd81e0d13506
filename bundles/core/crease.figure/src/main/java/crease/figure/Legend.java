package crease.figure;

import java.util.List;
import java.util.Optional;

/**
 * What the colours of a raster mean. A cell with an amount takes its colour from a ramp, and any
 * other cell has one of the shades.
 *
 * @param ramp markup that names the amounts, if cells may have any
 */
public record Legend(List<Shade> shades, Optional<String> ramp, Scale scale) {
  /** How the amounts are shown. */
  public enum Scale {
    /** As they are. */
    LINEAR,
    /**
     * They are the base-10 logarithms of whole numbers, such as periods. The ramp is marked with
     * those numbers, and has warm colours that leave blue free for a shade.
     */
    COUNTS
  }

  /** The most shades of one legend. */
  public static final int MOST_SHADES = Byte.MAX_VALUE;

  /** One with a linear scale. */
  public Legend(List<Shade> shades, Optional<String> ramp) {
    this(shades, ramp, Scale.LINEAR);
  }

  public Legend {
    shades = List.copyOf(shades);
    if (shades.size() > MOST_SHADES) {
      throw new IllegalArgumentException(shades.size() + " shades are more than " + MOST_SHADES);
    }
  }
}
