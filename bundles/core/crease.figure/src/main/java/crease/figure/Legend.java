package crease.figure;

import java.util.List;
import java.util.Optional;

/**
 * What the colours of a raster mean. A cell with an amount takes its colour from a ramp, and any
 * other cell has one of the shades.
 *
 * @param ramp markup that names the amounts, if cells may have any
 */
public record Legend(List<Shade> shades, Optional<String> ramp) {
  /** The most shades of one legend. */
  public static final int MOST_SHADES = Byte.MAX_VALUE;

  public Legend {
    shades = List.copyOf(shades);
    if (shades.size() > MOST_SHADES) {
      throw new IllegalArgumentException(shades.size() + " shades are more than " + MOST_SHADES);
    }
  }
}
