package crease.entropy.internal.lower;

/**
 * How fine the cells of a tower are. Lengths are those of the {@link Metric}.
 *
 * @param slack how much thicker a cell is than the image that it is made for, so that other images
 *     fit it too
 */
record Grain(double slack) {
  private static final double MARGIN = 0.01;
  private static final double GAP = 0.05;
  private static final double ROUNDING = 1e-3;

  Grain times(double scale) {
    return new Grain(slack * scale);
  }

  /** The room that each inequality is left, for the checker's rounding and that of the digits. */
  double margin() {
    return MARGIN * slack;
  }

  /** How far apart two slabs keep. A step may stretch that, so it is less than the margin. */
  double gap() {
    return GAP * margin();
  }

  /** How far a number may be moved to shorten it. */
  double rounding() {
    return ROUNDING * margin();
  }
}
