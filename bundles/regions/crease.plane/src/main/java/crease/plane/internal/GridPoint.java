package crease.plane.internal;

/**
 * A point of a slice's finest grid, counted from the low end of each side. Each level of detail has
 * every second point of the next along each side.
 */
record GridPoint(int across, int up) {
  /** The point in a column and a row of a level's grid. */
  static GridPoint of(int level, int column, int row) {
    return new GridPoint(column << halvingsAfter(level), row << halvingsAfter(level));
  }

  /** The first level that has it. */
  int level() {
    return Math.max(0, ParameterSlice.FINEST - Integer.numberOfTrailingZeros(across | up));
  }

  /** Its column in a level that has it. */
  int column(int level) {
    return across >> halvingsAfter(level);
  }

  /** Its row in a level that has it. */
  int row(int level) {
    return up >> halvingsAfter(level);
  }

  /** The point of a level in whose cell it lies. */
  GridPoint nearest(int level) {
    int half = (1 << halvingsAfter(level)) / 2;
    GridPoint shifted = new GridPoint(across + half, up + half);
    return of(level, shifted.column(level), shifted.row(level));
  }

  private static int halvingsAfter(int level) {
    return ParameterSlice.FINEST - level;
  }
}
