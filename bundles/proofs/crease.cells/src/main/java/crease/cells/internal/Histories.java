package crease.cells.internal;

import java.util.HashSet;
import java.util.Set;

/**
 * Says how much of an orbit's past a cell remembers. A word holds one character for each piece
 * visited, ending with the present one. Every cell remembers the last few; along chosen paths it
 * remembers more.
 */
final class Histories {
  private static final int MANY_PIECES = 64;

  private final Set<String> longer = new HashSet<>();
  private int length;
  private int previous;
  private int longest;

  /** Words start with two characters, or with one if pairs of pieces would be too many. */
  Histories(int pieces) {
    length = pieces > MANY_PIECES ? 1 : 2;
    previous = length;
    longest = length;
  }

  /** The length that every word has at least. */
  int length() {
    return length;
  }

  int longest() {
    return longest;
  }

  /** The word of an orbit with this past, which is no shorter than {@link #length}. */
  String of(String past) {
    for (int kept = Math.min(past.length(), longest); kept > length; kept--) {
      String word = past.substring(past.length() - kept);
      if (longer.contains(word)) {
        return word;
      }
    }
    return past.substring(past.length() - length);
  }

  /** Lengthens all words: 2, 4, 6, 8, 12, 16, 24, 32, and so on. */
  void lengthen() {
    previous = length;
    length += Math.max(2, Integer.highestOneBit(length) / 2);
    longest = Math.max(longest, length);
  }

  /** Takes back the last {@link #lengthen}. */
  void shorten() {
    length = previous;
  }

  /** Gives this word and its prefixes cells of their own; false if they have them already. */
  boolean remember(String word) {
    int before = longer.size();
    for (int end = word.length(); end > length && longer.add(word.substring(0, end)); end--) {
      longest = Math.max(longest, end);
    }
    return longer.size() > before;
  }
}
