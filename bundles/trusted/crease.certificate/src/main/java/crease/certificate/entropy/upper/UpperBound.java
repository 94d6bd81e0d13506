package crease.certificate.entropy.upper;

import crease.exact.Rational;
import java.util.List;

/**
 * Evidence that the orbits which stay in a region have entropy at most ln(rate). A <em>letter</em>
 * is the set of the points that take the same side of each seam and of each test in the formulas. A
 * <em>word</em> is a list of indices of letters.
 *
 * @param rate at least 1. The number of the words that avoid the forbidden ones grows no faster
 * @param letters the sides that each takes, in signs such as {@code +-}
 * @param windows all the words of one length that orbits may take; none if that length is 1
 * @param forbidden words that no orbit takes, once it has been in the region for a while
 */
public record UpperBound(
    Rational rate,
    List<Seam> seams,
    List<String> letters,
    List<List<Integer>> windows,
    List<List<Integer>> forbidden) {
  public static final int MOST_SEAMS = 64;
  public static final int MOST_LETTERS = 1000;
  public static final int LONGEST_WINDOW = 200;
  public static final int LONGEST_WORD = 2000;

  /**
   * A border that the map does not have: the plane where one variable has a value.
   *
   * @param variable its index, from 0
   */
  public record Seam(int variable, Rational at) {}

  /**
   * Checks the shape.
   *
   * @throws IllegalArgumentException if a list is too long or short, or a word has a letter that is
   *     none
   */
  public UpperBound {
    seams = List.copyOf(seams);
    letters = List.copyOf(letters);
    if (rate.isBelow(Rational.ONE)) {
      throw new IllegalArgumentException("the rate must be at least 1");
    }
    if (letters.isEmpty()) {
      throw new IllegalArgumentException("there must be a letter");
    }
    if (seams.size() > MOST_SEAMS || letters.size() > MOST_LETTERS) {
      throw new IllegalArgumentException(
          "there may be at most " + MOST_SEAMS + " seams and " + MOST_LETTERS + " letters");
    }
    windows = words(windows, "a window", LONGEST_WINDOW, letters.size());
    forbidden = words(forbidden, "a forbidden word", LONGEST_WORD, letters.size());
    if (windows.stream().map(List::size).distinct().count() > 1) {
      throw new IllegalArgumentException("the windows must all have the same length");
    }
  }

  private static List<List<Integer>> words(
      List<List<Integer>> words, String what, int longest, int letters) {
    for (List<Integer> word : words) {
      if (word.isEmpty() || word.size() > longest) {
        throw new IllegalArgumentException(what + " must have from 1 to " + longest + " letters");
      }
      for (int letter : word) {
        if (letter < 0 || letter >= letters) {
          throw new IllegalArgumentException(
              what + " has the letter " + letter + ", but there are only " + letters + ", from 0");
        }
      }
    }
    return words.stream().map(List::copyOf).toList();
  }
}
