package crease.entropy.internal.upper;

import crease.base.Interruption;
import crease.certificate.polytope.Work;
import crease.proof.entropy.upper.Automaton;
import crease.proof.entropy.upper.Eigenvectors;
import crease.proof.entropy.upper.Itineraries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** The words that have been shown to be forbidden, and the passes that find more. */
final class ForbiddenWords {
  private static final double FIRST_WEIGHT = 1.0 / 16;

  /** Lighter words are tried once a pass refutes less than this share of those that it tries. */
  private static final double FRUITFUL = 0.25;

  /** The estimate need not be as near as the rate of a certificate. */
  private static final double TOLERANCE = 1e-5;

  private final Itineraries orbits;
  private final int letters;
  private final List<int[]> words = new ArrayList<>();
  private Automaton automaton;
  private Eigenvectors vectors;
  private double weight = FIRST_WEIGHT;

  /** The letters of the words, times the different ones. */
  private long size;

  // Of the present pass: the letters of all the tests, and the counts of words.
  private long effort;
  private int tried;
  private int refuted;

  ForbiddenWords(Itineraries orbits) {
    this.orbits = orbits;
    this.letters = orbits.letters().size();
    this.automaton = Automaton.avoiding(words, letters, Work.unlimited());
    this.vectors = new Eigenvectors(automaton, TOLERANCE, Work.unlimited());
  }

  List<int[]> words() {
    return List.copyOf(words);
  }

  Automaton automaton() {
    return automaton;
  }

  /** About the rate at which the other words grow. */
  double rate() {
    return Arrays.stream(vectors.radii()).max().orElse(1);
  }

  /** The weight of the words that the next pass tries. */
  double weight() {
    return weight;
  }

  /** Whether the automaton has no room for more words. */
  boolean isFull() {
    return size > Automaton.LARGEST / 2;
  }

  /**
   * Tests the heaviest words that are left, until about so many letters have been tested.
   *
   * @return the effort, in such letters
   */
  long pass(long allowed) {
    effort = 0;
    tried = 0;
    refuted = 0;
    int before = words.size();
    WordTree found = new WordTree();
    boolean complete =
        new Census(automaton, vectors)
            .list(
                weight,
                word -> {
                  test(word, found);
                  return effort < allowed && !isFull();
                });
    if (complete && refuted <= FRUITFUL * tried) {
      weight /= 2;
    }
    if (words.size() > before) {
      rebuild();
    }
    return effort + (long) automaton.states() * letters;
  }

  /** Drops the words that are no longer refuted, now that the enclosures have changed. */
  long review() {
    effort = 0;
    if (words.removeIf(word -> !forbid(word, 0, word.length))) {
      rebuild();
    }
    return effort;
  }

  private void rebuild() {
    automaton = Automaton.avoiding(words, letters, Work.unlimited());
    vectors = new Eigenvectors(automaton, TOLERANCE, Work.unlimited());
  }

  private void test(int[] word, WordTree found) {
    Interruption.check();
    tried++;
    effort++;
    if (found.occursIn(word)) {
      refuted++;
    } else if (forbid(word, 0, word.length)) {
      refuted++;
      int end = least(word.length, length -> forbid(word, 0, length));
      int start = end - least(end, length -> forbid(word, end - length, end));
      int[] part = Arrays.copyOfRange(word, start, end);
      words.add(part);
      found.add(part);
      size += (long) part.length * letters;
    }
  }

  private boolean forbid(int[] word, int start, int end) {
    effort += end - start;
    return orbits.forbid(Arrays.copyOfRange(word, start, end));
  }

  /** By halving, a short length that is refuted, given one that is. */
  private static int least(int known, IntPredicate refuted) {
    int low = 0;
    int high = known;
    while (high - low > 1) {
      int middle = (low + high) / 2;
      if (refuted.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
