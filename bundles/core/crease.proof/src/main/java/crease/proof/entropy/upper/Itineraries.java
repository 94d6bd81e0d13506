package crease.proof.entropy.upper;

import crease.base.BadInputException;
import crease.certificate.entropy.upper.UpperBound;
import crease.certificate.polytope.Work;
import crease.exact.Interval;
import crease.exact.interval.Range;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.pieces.SmoothTree;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What is proved about the words that orbits take while they stay in a region, for all the maps of
 * a box. The search and the check ask it the same questions. For one thread.
 */
public final class Itineraries {
  private final Cube cube;
  private final List<Letter> letters;
  private final boolean affine;
  private final Windows windows;
  private final Ties ties;
  private final Work work;

  private Itineraries(
      SmoothTree tree,
      ParameterBox box,
      List<Interval> region,
      List<UpperBound.Seam> seams,
      Work work) {
    this.work = work;
    Cube upright = new Cube(tree, box, region, Optional.empty());
    this.letters = Alphabet.of(tree, upright, region.stream().map(Range::of).toList(), seams, work);
    this.affine = letters.stream().flatMap(one -> one.next().stream()).allMatch(tree::isAffine);
    this.cube = affine ? upright : new Cube(tree, box, region, slant(upright, letters.get(0)));
    this.windows = new Windows(cube, letters, work);
    this.ties = new Ties(letters, region, work);
  }

  /** Along the first test of the formulas, if they have one. */
  private static Optional<Slant> slant(Cube upright, Letter letter) {
    return letter.sides().stream()
        .findFirst()
        .map(side -> side.on(upright.new Patch(upright.whole(), false), upright))
        .map(test -> Slant.along(test, upright.variables()));
  }

  /**
   * With windows of one letter.
   *
   * @throws BadInputException if the region or a seam does not fit the variables, or the letters
   *     cannot be listed
   */
  public static Itineraries of(
      MapFamily family,
      ParameterBox box,
      List<Interval> region,
      List<UpperBound.Seam> seams,
      Work work) {
    int n = family.variables().size();
    if (region.size() != n) {
      throw new BadInputException("the region must have a range for each variable");
    }
    if (seams.stream().anyMatch(seam -> seam.variable() < 0 || seam.variable() >= n)) {
      throw new BadInputException("a seam is across a variable that the map does not have");
    }
    try {
      return new Itineraries(SmoothTree.whole(family, box, work), box, region, seams, work);
    } catch (ArithmeticException e) {
      throw new BadInputException("the maps cannot be enclosed: " + e.getMessage(), e);
    }
  }

  /** The names of the letters, in the order of their indices. */
  public List<String> letters() {
    return letters.stream().map(Letter::name).toList();
  }

  /** The length of the {@link #windows}. */
  public int length() {
    return windows.length();
  }

  /** All the words of one length that orbits may take. */
  public List<int[]> windows() {
    return windows.longest().stream().map(window -> window.word().clone()).toList();
  }

  /**
   * Makes the windows longer by one letter, which shrinks the errors of the enclosures.
   *
   * @throws BadInputException if they become too many
   */
  public void lengthen() {
    windows.lengthen();
  }

  /** The window whose formulas are furthest from affine, if that is by more than a share. */
  public Optional<int[]> rougherThan(double share) {
    return windows.longest().stream()
        .filter(window -> window.step().roughness() > share)
        .max(Comparator.comparingDouble(window -> window.step().roughness()))
        .map(window -> window.word().clone());
  }

  /** Whether it is seen that no orbit takes a word, once it has been in the region for a while. */
  public boolean forbid(int[] word) {
    return windows
        .chain(word)
        .map(chain -> chain.isImpossible() || (affine && ties.refute(word, chain.guesses())))
        .orElse(true);
  }

  /**
   * A window in which orbits may add entropy though they take the same letters. If there is none,
   * the entropy is at most the growth of the automaton's words.
   *
   * @param automaton it must allow all the words that orbits take
   */
  public Optional<int[]> looseWindow(Automaton automaton) {
    if (affine || IntStream.range(0, letters.size()).allMatch(this::isMonotone)) {
      return Optional.empty();
    }
    Predicate<int[]> exempt = word -> !automaton.recurs(word, work) || forbid(word);
    return new Pinching(windows, cube.variables(), letters.size(), exempt, work).firstLoose();
  }

  /** The values that the variables may have in the middle of one of the {@link #windows}. */
  public List<Range> middle(int[] window) {
    return cube.outward(windows.along(window).orElseThrow().get(window.length / 2).step().box());
  }

  private boolean isMonotone(int letter) {
    return windows.of(letter).stream()
        .allMatch(window -> letters.get(letter).isMonotone(cube, window.step().box()));
  }
}
