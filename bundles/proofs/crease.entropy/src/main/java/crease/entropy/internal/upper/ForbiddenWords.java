package crease.entropy.internal.upper;

import crease.base.Interruption;
import crease.certificate.polytope.Work;
import crease.proof.entropy.upper.Automaton;
import crease.proof.entropy.upper.Eigenvectors;
import crease.proof.entropy.upper.Itineraries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The words that have been shown to be forbidden, and the search for more. */
final class ForbiddenWords {
  /** The automaton is made anew when the refuted draws are this share of its words, and a few. */
  private static final double GROWTH = 0.25;

  private static final int FEW = 3;

  /** The estimate need not be as near as the rate of a certificate. */
  private static final double TOLERANCE = 1e-5;

  /** After so many letters with no forbidden word, about 1 / this is left to gain. */
  private static final long BARREN = 300_000;

  /** The most letters in all the words, which bounds the size of a certificate. */
  private static final long MOST_LETTERS = 400_000;

  /** A check of the words may take this share of the work that their text warrants. */
  private static final double AFFORDABLE = 0.8;

  /** The same, where the windows need most of that work. */
  private static final double AFFORDABLE_WITH_WINDOWS = 0.25;

  private final Itineraries orbits;
  private final Work work;
  private final int letters;
  private final SplittableRandom random = new SplittableRandom(1);
  private final List<int[]> words = new ArrayList<>();
  private Automaton automaton;
  private Eigenvectors vectors;

  /** The letters of all the words. */
  private long size;

  /** The letters that have been drawn since a word was last found. */
  private long fruitless;

  // The steps that it takes to refute all the words, and to weigh the automaton's states.
  private double refuting;
  private double weighing;

  /** None so far. The work must be the one that the orbits charge. */
  ForbiddenWords(Itineraries orbits, Work work) {
    this.orbits = orbits;
    this.work = work;
    this.letters = orbits.letters().size();
    this.automaton = Automaton.avoiding(words, letters, work);
    this.vectors = new Eigenvectors(automaton, TOLERANCE, work);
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

  /** Whether more words may lower the rate, and there is room for them. */
  boolean canGain() {
    return rate() > 1 && fruitless < BARREN && !isFull();
  }

  /** Seeks more, for about so many steps. */
  void seek(double steps) {
    double end = work.spent() + steps;
    while (work.spent() < end && canGain()) {
      RandomWords source = new RandomWords(automaton, vectors);
      WordTree found = new WordTree();
      int before = words.size();
      int refuted = 0;
      while (work.spent() < end && refuted < GROWTH * before + FEW && !isFull()) {
        int[] word = source.next(random);
        boolean allowed = !refutes(word, found);
        refuted += allowed ? 0 : 1;
        fruitless = allowed ? fruitless + word.length : 0;
      }
      if (words.size() > before) {
        rebuild();
      }
    }
  }

  /** Drops the words that are no longer refuted, now that the enclosures have changed. */
  void review() {
    double before = work.spent();
    boolean dropped = words.removeIf(word -> !orbits.forbid(word));
    refuting = work.spent() - before;

    fruitless = 0;
    if (dropped) {
      rebuild();
    }
  }

  private boolean isFull() {
    double share = orbits.length() == 1 ? AFFORDABLE : AFFORDABLE_WITH_WINDOWS;
    return size > Math.min(MOST_LETTERS, Automaton.LARGEST / 2 / letters)
        || refuting + weighing > share * Work.allowance(2 * size);
  }

  private void rebuild() {
    double before = work.spent();
    automaton = Automaton.avoiding(words, letters, work);
    vectors = new Eigenvectors(automaton, TOLERANCE, work);
    weighing = work.spent() - before;
  }

  /** Whether a word is refuted. Its shortest part that is, is kept. */
  private boolean refutes(int[] word, WordTree found) {
    Interruption.check();
    work.spend((long) word.length * (letters + WordTree.PER_LETTER), 0);
    if (found.occursIn(word)) {
      return true;
    }
    if (!orbits.forbid(word)) {
      return false;
    }
    int end = Halving.least(word.length, length -> orbits.forbid(Arrays.copyOf(word, length)));
    int length =
        Halving.least(end, kept -> orbits.forbid(Arrays.copyOfRange(word, end - kept, end)));
    int[] part = Arrays.copyOfRange(word, end - length, end);
    double before = work.spent();
    if (orbits.forbid(part)) {
      refuting += work.spent() - before;
      words.add(part);
      found.add(part);
      size += length;
    }
    return true;
  }
}
