package crease.polytopes.internal;

import crease.base.Interruption;

/** Counts the arithmetic of one search, so that it stops at the same place on every machine. */
final class Effort {
  /** The search has used up its effort. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Spent() {
      super(null, null, false, false);
    }
  }

  private static final long MILLION = 1_000_000;

  /** What setting up a small calculation costs, in rows. */
  private static final int OVERHEAD = 20;

  private long left;

  /** So many millions of rows of a linear programme, each weighed by the dimension. */
  Effort(int millions) {
    this.left = millions * MILLION;
  }

  /**
   * Charges for a linear programme, or for as much other work.
   *
   * @throws Spent if nothing is left
   */
  void spend(int rows, int dimension) {
    Interruption.check();
    left -= (long) (rows + OVERHEAD) * dimension;
    if (left < 0) {
      throw new Spent();
    }
  }

  /** Leaves at most so many millions. */
  void limit(int millions) {
    left = Math.min(left, millions * MILLION);
  }
}
