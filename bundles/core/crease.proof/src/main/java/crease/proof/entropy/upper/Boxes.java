package crease.proof.entropy.upper;

import crease.exact.interval.Range;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Boxes, as lists of a range for each axis. */
final class Boxes {
  private Boxes() {}

  /** The numbers that are in both ranges, if there are any. */
  static Optional<Range> common(Range one, Range other) {
    double low = Math.max(one.low(), other.low());
    double high = Math.min(one.high(), other.high());
    return low <= high ? Optional.of(new Range(low, high)) : Optional.empty();
  }

  static List<Range> hull(List<Range> one, List<Range> other) {
    return IntStream.range(0, one.size()).mapToObj(a -> one.get(a).hull(other.get(a))).toList();
  }

  /** About the least ratio of a side of one box to the same side of another. */
  static double share(List<Range> part, List<Range> whole) {
    double least = 1;
    for (int a = 0; a < part.size(); a++) {
      double width = whole.get(a).high() - whole.get(a).low();
      least = width > 0 ? Math.min(least, (part.get(a).high() - part.get(a).low()) / width) : least;
    }
    return least;
  }
}
