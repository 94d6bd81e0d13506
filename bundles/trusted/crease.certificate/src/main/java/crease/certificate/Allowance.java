package crease.certificate;

import crease.exact.ConvexPolygon;

/**
 * A limit on the work of one attempt to show condition 5. Work is counted in operations and not in
 * time, so every machine stops at the same place. Running out proves nothing, either way.
 */
final class Allowance {
  // In operations on one vertex with short numbers.
  private static final long WORK = 2_000_000;
  private static final long WORK_PER_CELL = 2000;

  /** Numbers up to this length count as short; beyond it, a product's cost is quadratic. */
  private static final long SHORT_BITS = 512;

  private long left;

  Allowance(int cells) {
    left = WORK + WORK_PER_CELL * cells;
  }

  /**
   * Charges for this many operations on each vertex of a set.
   *
   * @throws CancellationException if the thread is interrupted
   */
  void spend(ConvexPolygon set, long operations) {
    Checker.stopIfInterrupted();
    long length = 1 + set.bitLength() / SHORT_BITS;
    left -= set.vertices().size() * operations * length * length;
  }

  /** As {@link #spend}, and returns whether the work is still within the limit. */
  boolean affords(ConvexPolygon set, long operations) {
    spend(set, operations);
    return !isSpent();
  }

  boolean isSpent() {
    return left < 0;
  }
}
