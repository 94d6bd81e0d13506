package crease.proof.entropy.upper;

import crease.certificate.polytope.Work;
import crease.exact.interval.Range;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A word <em>pinches</em> if two orbits that take it are nearer in its middle, by a factor below 1,
 * than the farthest that they are along it. That is hyperbolicity, seen in a finite time. If each
 * place of a long word is the middle of such a word, the orbits that take it draw together there.
 */
final class Pinching {
  /** A window may grow by so many letters until it pinches. */
  private static final int MOST_ADDED = 80;

  /** So many words may be tried, and so many more for each window. */
  private static final int FREE_TRIALS = 1000;

  private static final int TRIALS_PER_WINDOW = 4;

  private final Windows windows;
  private final Differences differences;
  private final int letters;
  private final Predicate<int[]> exempt;
  private final Work work;
  private long trials;

  /**
   * Before any trial.
   *
   * @param exempt the words that need not pinch
   */
  Pinching(Windows windows, int variables, int letters, Predicate<int[]> exempt, Work work) {
    this.windows = windows;
    this.differences = new Differences(windows, variables);
    this.letters = letters;
    this.exempt = exempt;
    this.work = work;
    this.trials = FREE_TRIALS + (long) TRIALS_PER_WINDOW * windows.longest().size();
  }

  /** The first window that is not seen to pinch. */
  Optional<int[]> firstLoose() {
    return windows.longest().stream()
        .map(window -> window.word().clone())
        .filter(word -> !holds(word))
        .findFirst();
  }

  /** Whether a word pinches or is exempt, or else that holds for each word that it grows into. */
  private boolean holds(int[] word) {
    Optional<List<Windows.Window>> along = windows.along(word);
    if (along.isEmpty() || exempt.test(word)) {
      return true;
    }
    return --trials >= 0
        && (pinches(along.get())
            || (word.length < windows.length() + MOST_ADDED
                && IntStream.range(0, letters)
                    .allMatch(letter -> holds(Windows.grown(word, letter)))));
  }

  /** A difference and its negative obey the same steps, so one bound on each axis is enough. */
  private boolean pinches(List<Windows.Window> along) {
    try {
      List<Step> steps = differences.along(along);
      Chain chain = new Chain(steps, work);
      int middle = steps.size() / 2;
      List<Range> box = steps.get(middle).box();
      return IntStream.range(0, box.size())
          .allMatch(axis -> box.get(axis).high() < 1 || chain.highest(middle, axis, 1) < 1);
    } catch (ArithmeticException overflow) {
      return false;
    }
  }
}
