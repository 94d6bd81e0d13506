package crease.figure;

import crease.exact.Interval;

/**
 * A rectangle of a {@link Plane}, cut into equal cells. Each cell is clear, or has a shade or an
 * amount. Cells are numbered by rows, from the low end of each side. Immutable.
 */
public final class Raster {
  /** The shade of a cell that shows what lies beneath. */
  public static final byte CLEAR = -1;

  private final Interval across;
  private final Interval up;
  private final int width;
  private final Legend legend;
  private final byte[] shades;
  private final float[] amounts;

  /**
   * Copies the cells.
   *
   * @param shades for each cell, an index into the legend's shades, or {@link #CLEAR}
   * @param amounts for each cell, a finite amount or NaN; empty unless the legend has a ramp
   */
  public Raster(
      Interval across, Interval up, int width, Legend legend, byte[] shades, float[] amounts) {
    if (width < 1
        || shades.length == 0
        || shades.length % width != 0
        || amounts.length != (legend.ramp().isPresent() ? shades.length : 0)) {
      throw new IllegalArgumentException(
          "%s shades and %s amounts make no rows of %s"
              .formatted(shades.length, amounts.length, width));
    }
    this.across = across;
    this.up = up;
    this.width = width;
    this.legend = legend;
    this.shades = shades.clone();
    this.amounts = amounts.clone();
  }

  public Interval across() {
    return across;
  }

  public Interval up() {
    return up;
  }

  public int width() {
    return width;
  }

  public int height() {
    return shades.length / width;
  }

  public Legend legend() {
    return legend;
  }

  /** A cell's shade, which shows only if it has no amount. */
  public int shade(int x, int y) {
    return shades[y * width + x];
  }

  /** A cell's amount, or NaN. */
  public float amount(int x, int y) {
    return amounts.length == 0 ? Float.NaN : amounts[y * width + x];
  }
}
