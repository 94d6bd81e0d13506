package crease.polytopes.internal;

import java.util.Optional;

/**
 * What the search about one attractor may spend on branches. It is apart from the rest of its
 * effort, so that a gauge that is found late is not wasted.
 */
final class BranchBudget {
  /** A bound is weak if it is below this share of the estimate. */
  private static final double WEAK = 0.7;

  // Where the bound for one direction is weak, a finer trap often needs far fewer branches. So the
  // first
  // attempt gets few, and some for each cell, and each failure multiplies them.
  private static final int FIRST = 400;
  private static final int FOR_A_CELL = 6;
  private static final int GROWTH = 4;

  private final int most;
  private final double estimate;
  private final Effort effort;
  private int next = FIRST;

  /** The estimate is that of the largest exponent. */
  BranchBudget(int most, double estimate, Effort effort) {
    this.estimate = estimate;
    this.most = most;
    this.effort = effort;
  }

  Optional<Branches> find(Assembly trap, Gauge gauge) {
    boolean weak =
        gauge.sizes().directions() == 1
            && StrictMath.log(gauge.rate().toDouble()) < WEAK * estimate;
    int allowed = weak ? Math.min(most, next + FOR_A_CELL * trap.cells().size()) : most;
    Optional<Branches> found = Branches.find(trap, gauge, allowed, effort);
    if (found.isEmpty()) {
      next = Math.min(most, GROWTH * next);
    }
    return found;
  }

  /** Leaves at most so many millions of steps. */
  void limit(int millions) {
    effort.limit(millions);
  }
}
