package crease.polytopes.internal;

import org.jspecify.annotations.Nullable;

/** Some pieces in the order of a visit, as a list that is shared with those that it continues. */
record Trail(@Nullable Trail before, char symbol, boolean real) {
  /** The last letters, so many at most. */
  String last(int most) {
    StringBuilder letters = new StringBuilder();
    for (Trail step = this; step != null && letters.length() < most; step = step.before) {
      letters.insert(0, step.symbol);
    }
    return letters.toString();
  }

  int spurious() {
    int count = 0;
    for (Trail step = this; step != null && !step.real; step = step.before) {
      count++;
    }
    return count;
  }
}
