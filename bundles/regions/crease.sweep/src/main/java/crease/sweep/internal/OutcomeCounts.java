package crease.sweep.internal;

import crease.sweep.Column;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** How many points have each outcome. Its text is a tile's summary. */
final class OutcomeCounts {
  private final Column outcome;
  private final long[] counts;

  OutcomeCounts(Column outcome) {
    this.outcome = outcome;
    this.counts = new long[outcome.words().size()];
  }

  static OutcomeCounts of(Column outcome, byte[] outcomes) {
    OutcomeCounts result = new OutcomeCounts(outcome);
    for (int start = 0, end; start < outcomes.length; start = end) {
      if (outcomes[start] < 0 || outcomes[start] >= result.counts.length) {
        throw new IllegalStateException("the measure left a point without a " + outcome.name());
      }
      end = stretchEnd(outcomes, start);
      result.counts[outcomes[start]] += end - start;
    }
    return result;
  }

  /**
   * The end of the run of equal outcomes that begins at {@code start}. {@link Arrays#mismatch} is
   * vectorised, and so quicker than a loop.
   */
  static int stretchEnd(byte[] outcomes, int start) {
    int last = outcomes.length - 1;
    int change = Arrays.mismatch(outcomes, start, last, outcomes, start + 1, last + 1);
    return change < 0 ? outcomes.length : start + change + 1;
  }

  static OutcomeCounts parse(Column outcome, String text) {
    OutcomeCounts result = new OutcomeCounts(outcome);
    String[] numbers = text.split(" ", -1);
    Arrays.setAll(result.counts, i -> Long.parseLong(numbers[i]));
    return result;
  }

  void add(OutcomeCounts more) {
    Arrays.setAll(counts, i -> counts[i] + more.counts[i]);
  }

  long points() {
    return Arrays.stream(counts).sum();
  }

  Map<String, Long> byOutcome() {
    Map<String, Long> named = new LinkedHashMap<>();
    for (int i = 0; i < counts.length; i++) {
      named.put(outcome.words().get(i), counts[i]);
    }
    return named;
  }

  @Override
  public String toString() {
    return Arrays.stream(counts).mapToObj(Long::toString).collect(Collectors.joining(" "));
  }
}
