package crease.plane.internal;

import crease.proof.Verdict;
import crease.sweep.Column;
import crease.sweep.Readings;
import crease.sweep.Shortcut;
import java.util.BitSet;
import java.util.List;

/**
 * Collects the points of a quick sweep where a better method may well prove chaos: those that look
 * chaotic and have no proof, or, where nothing is estimated, all that have no proof.
 */
final class PromisingPoints {
  private static final String VERDICT = "verdict";

  /** The end of each word of the measure {@code regime} for orbits that look chaotic. */
  private static final String LOOKS_CHAOTIC = "positive-exponent";

  private static final List<String> NO_PROOF =
      List.of(Verdict.UNDECIDED.toString(), Verdict.NOT_APPLICABLE.toString());

  private final BitSet outcomes = new BitSet();
  private final BitSet numbers = new BitSet();

  PromisingPoints(Column outcome) {
    for (int code = 0; code < outcome.words().size(); code++) {
      String word = outcome.words().get(code);
      outcomes.set(code, word.endsWith(LOOKS_CHAOTIC) || NO_PROOF.contains(word));
    }
  }

  void add(Readings readings) {
    double[] verdicts = readings.wants(VERDICT) ? readings.values(VERDICT) : new double[0];
    for (int i = 0; i < readings.run().length(); i++) {
      boolean proved = verdicts.length > 0 && verdicts[i] == Shortcut.CHAOS;
      if (!proved && outcomes.get(readings.outcomes()[i])) {
        numbers.set(Math.toIntExact(readings.run().first() + i));
      }
    }
  }

  /** Their numbers in the grid. */
  BitSet numbers() {
    return numbers;
  }
}
