package crease.polytopes.internal;

import crease.base.Interruption;

/**
 * Counts the work of one search, so that it stops at the same place on every machine. A step is
 * about what one more inequality adds to a linear programme.
 */
final class Effort {
  /** The search has used up its effort. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Spent() {
      super(null, null, false, false);
    }
  }

  private static final long MILLION = 1_000_000;

  /** What setting up a small calculation costs. */
  private static final int OVERHEAD = 20;

  private long left;

  Effort(int millions) {
    this.left = millions * MILLION;
  }

  /**
   * Charges for one calculation.
   *
   * @throws Spent if nothing is left
   */
  void spend(int steps) {
    charge(steps + OVERHEAD);
  }

  /**
   * Charges exactly so many steps.
   *
   * @throws Spent if nothing is left
   */
  void charge(long steps) {
    Interruption.check();
    left -= steps;
    if (left < 0) {
      throw new Spent();
    }
  }

  long left() {
    return left;
  }

  /** Leaves at most so many millions of steps. */
  void limit(int millions) {
    left = Math.min(left, millions * MILLION);
  }
}
