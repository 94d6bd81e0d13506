package crease.orbits.internal.registers;

/** Takes a block of neighbouring lanes some steps on, with their orbits in vector registers. */
public interface BlockLoop {
  /** The numbers of a lane. A step changes those up to {@link #LEFT_MUS}. */
  enum Row {
    X,
    Y,
    U,
    V,
    /** Gains mu with each step from the left side. */
    LEFT_MUS,
    TAU_L,
    TAU_R,
    MINUS_DELTA_L,
    MINUS_DELTA_R;

    @SuppressWarnings("EnumOrdinal") // The order is the layout.
    int index() {
      return ordinal();
    }
  }

  /**
   * Steps the block that begins at a lane.
   *
   * @param rows an array for each {@link Row}, at its index
   * @param steps an odd number, 3 or more
   */
  void advance(double[][] rows, int firstLane, int steps, double mu);
}
