package crease.proof;

import java.util.HashSet;
import java.util.Set;

/**
 * Says how much of an orbit's past a cell remembers. A word holds one character for each piece
 * visited, ending with the present one. Every cell remembers the last few; along chosen paths it
 * remembers more.
 */
public final class Histories {
  private final Set<String> longer = new HashSet<>();
  private int length;
  private int previous;
  private int longest;

  /** Words start with two characters, or with one if pairs of pieces would be too many. */
  public Histories(int pieces, int manyPieces) {
    length = pieces > manyPieces ? 1 : 2;
    previous = length;
    longest = length;
  }

  /** The length that every word has at least. */
  public int length() {
    return length;
  }

  public int longest() {
    return longest;
  }

  /** The word of an orbit with this past, which is no shorter than {@link #length}. */
  public String of(String past) {
    for (int kept = Math.min(past.length(), longest); kept > length; kept--) {
      String word = past.substring(past.length() - kept);
      if (longer.contains(word)) {
        return word;
      }
    }
    return past.substring(past.length() - length);
  }

  /** Lengthens all words: 2, 4, 6, 8, 12, 16, 24, 32, and so on. */
  public void lengthen() {
    lengthenBy(Integer.MAX_VALUE);
  }

  /** Lengthens all words by one symbol or more, but by no more than {@link #lengthen} would. */
  public void lengthenBy(int symbols) {
    previous = length;
    length += Math.max(1, Math.min(symbols, Math.max(2, Integer.highestOneBit(length) / 2)));
    longest = Math.max(longest, length);
  }

  /** Takes back the last {@link #lengthen}. */
  public void shorten() {
    length = previous;
  }

  /** Gives this word and its prefixes cells of their own; false if they have them already. */
  public boolean remember(String word) {
    int before = longer.size();
    for (int end = word.length(); end > length && longer.add(word.substring(0, end)); end--) {
      longest = Math.max(longest, end);
    }
    return longer.size() > before;
  }
}
