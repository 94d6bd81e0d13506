package crease.entropy.internal.upper;

import java.util.function.IntPredicate;

/** Binary search. */
final class Halving {
  private Halving() {}

  /** A count from 1 that is enough while one less is not, given a count that is enough. */
  static int least(int known, IntPredicate enough) {
    int low = 0;
    int high = known;
    while (high - low > 1) {
      int middle = (low + high) / 2;
      if (enough.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
