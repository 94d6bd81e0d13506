package crease.entropy.internal.upper;

import crease.base.BadInputException;
import crease.certificate.entropy.upper.UpperBound;
import crease.certificate.polytope.Work;
import crease.exact.Interval;
import crease.exact.interval.Range;
import crease.proof.Problem;
import crease.proof.entropy.upper.Itineraries;
import java.util.List;
import java.util.Optional;

/** The search with one choice of seams. */
final class Attempt {
  /** Longer windows are of no use once the errors are this small. */
  private static final double FINE = 1e-5;

  /** Nor do they grow once there are so many. */
  private static final int MOST_WINDOWS = 4000;

  /** Errors of this share of the region may keep the boxes from shrinking. */
  private static final double ROUGH = 0.03;

  /**
   * A check of the windows may take this share of the work that a certificate's length warrants.
   */
  private static final double AFFORDABLE = 0.7;

  /** Allows for errors in the forecast of that work. */
  private static final double CAUTION = 1.2;

  /** The share of a round that goes to words, as long as no bound is in sight. */
  private static final double WHILE_LOOSE = 0.25;

  private final List<UpperBound.Seam> seams;
  private final Itineraries orbits;
  private final ForbiddenWords words;
  private final Work work;

  // The steps spent on the windows: in all, on the last length, and on the last test of pinching.
  private double lengthening;
  private double lastLength;
  private double pinching;

  /** By how much the windows multiplied at their last length. */
  private double growth = 1;

  private Optional<int[]> loose;

  /**
   * With windows of one letter, and no forbidden word.
   *
   * @throws BadInputException as {@link Itineraries#of} does
   */
  Attempt(Problem problem, List<Interval> region, List<UpperBound.Seam> seams, Work work) {
    this.seams = List.copyOf(seams);
    this.work = work;
    this.orbits = Itineraries.of(problem.family(), problem.box(), region, seams, work);
    this.words = new ForbiddenWords(orbits, work);
    this.loose = orbits.looseWindow(words.automaton());
  }

  List<UpperBound.Seam> seams() {
    return seams;
  }

  int length() {
    return orbits.length();
  }

  /** Works for about so many steps. */
  void refine(double steps) {
    int length = orbits.length();
    while (lengthening + growth * lastLength < 2 * steps && canLengthen()) {
      lengthen();
    }
    if (orbits.length() > length) {
      words.review();
    }
    words.seek(loose.isPresent() ? WHILE_LOOSE * steps : steps);
    if (orbits.length() > length || loose.isPresent()) {
      double before = work.spent();
      loose = orbits.looseWindow(words.automaton());
      pinching = work.spent() - before;
    }
  }

  boolean canGain() {
    return loose.isPresent() ? canLengthen() : words.canGain();
  }

  /** The values of the variables in a window that is far from affine, or else is loose. */
  Optional<List<Range>> worstBox() {
    return orbits.rougherThan(ROUGH).or(() -> loose).map(orbits::middle);
  }

  /** What has been proved, if it is a bound. */
  Optional<Evidence> evidence() {
    return loose.isPresent() || !isAffordable(lengthening + pinching, orbits.windows().size())
        ? Optional.empty()
        : Optional.of(
            new Evidence(
                words.rate(),
                seams,
                orbits.letters(),
                windows(),
                words.words(),
                words.automaton()));
  }

  /** If no orbit stays in the region there are none, and any word will do to give their length. */
  private List<int[]> windows() {
    if (orbits.length() == 1) {
      return List.of();
    }
    return orbits.windows().isEmpty() ? List.of(new int[orbits.length()]) : orbits.windows();
  }

  private boolean canLengthen() {
    double check = lengthening + growth * (lastLength + (loose.isPresent() ? 0 : pinching));
    return orbits.length() < UpperBound.LONGEST_WINDOW
        && orbits.windows().size() < MOST_WINDOWS
        && (loose.isPresent() || orbits.rougherThan(FINE).isPresent())
        && isAffordable(CAUTION * check, growth * orbits.windows().size());
  }

  /** Whether a check may spend some steps on so many windows. A letter takes two characters. */
  private boolean isAffordable(double steps, double windows) {
    return steps < AFFORDABLE * Work.allowance((long) (2 * windows * orbits.length()));
  }

  private void lengthen() {
    double before = work.spent();
    int windows = orbits.windows().size();
    orbits.lengthen();
    growth = Math.max(1, (double) orbits.windows().size() / Math.max(1, windows));
    lastLength = work.spent() - before;
    lengthening += lastLength;
  }
}
