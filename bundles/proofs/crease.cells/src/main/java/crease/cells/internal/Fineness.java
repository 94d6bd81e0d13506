package crease.cells.internal;

/** How closely the next trap is to hug its attractor. Both measures are relative to its size. */
final class Fineness {
  /** Where areas grow, cells creep outwards for long, and neither more nor less padding pays. */
  private static final double STEADY_PADDING = 1e-6;

  // Elsewhere a wide padding settles soonest, and the later traps need a narrow one.
  private static final double FIRST_PADDING = 1e-3;
  private static final double NARROWING = 4;
  private static final double LEAST_PADDING = 1e-9;

  /** The cells of a box creep outwards for longer, and gather more of their padding. */
  private static final double FIRST_PADDING_OF_A_BOX = 1e-5;

  private static final double LOOSEST = 1.0 / 32;

  /** If hulls this tight escape, the attractor itself most likely leaks, however slowly. */
  private static final double TIGHTEST = 1.0 / 512;

  /** After one attractor has leaked, the next is mostly the same one, and gets a shorter trial. */
  private static final double TIGHTEST_AFTER_A_LEAK = 1.0 / 128;

  /** The tightest hulls to try once some trap has settled, which shows that there is no leak. */
  private static final double TIGHTEST_ONCE_TRAPPED = 1.0 / 8192;

  private final boolean box;
  private final boolean afterALeak;
  private double looseness = Double.POSITIVE_INFINITY;

  /** The cells of a box of maps are wide anyway, so the finest settings gain nothing for it. */
  Fineness(boolean box, boolean afterALeak) {
    this.box = box;
    this.afterALeak = afterALeak;
  }

  /** The same settings, as they were at first. */
  Fineness anew() {
    return new Fineness(box, afterALeak);
  }

  /** How far a cell is widened beyond an image, after so many regions. */
  double padding(int regions, boolean losesArea) {
    double narrowed =
        (box ? FIRST_PADDING_OF_A_BOX : FIRST_PADDING) / StrictMath.pow(NARROWING, regions);
    return losesArea ? Math.max(box ? STEADY_PADDING : LEAST_PADDING, narrowed) : STEADY_PADDING;
  }

  /** How far a hull may stray from what it joins. */
  double looseness() {
    return looseness;
  }

  /** Asks for tighter hulls; false if they are as tight as is worth trying. */
  boolean tighten(boolean hasTrapped, boolean hasty) {
    double tightest = afterALeak ? TIGHTEST_AFTER_A_LEAK : TIGHTEST;
    if (looseness <= (hasTrapped ? TIGHTEST_ONCE_TRAPPED : tightest)) {
      return false;
    }
    // A box mostly escapes because it is too large, which the tightest hulls show at once.
    looseness = Math.min(hasty ? TIGHTEST : LOOSEST, looseness / 4);
    return true;
  }
}
