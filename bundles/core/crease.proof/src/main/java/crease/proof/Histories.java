package crease.proof;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/**
 * Says how much of an orbit's past a cell remembers. A word holds one character for each piece
 * visited, ending with the present one. Every cell remembers the last few; along chosen paths it
 * remembers more.
 */
public final class Histories {
  private static final int HASH_BITS = 18;

  private final Set<String> longer = new HashSet<>();

  /** Has a bit set for each of those words, so that most others need not be looked up. */
  private final BitSet hashes = new BitSet();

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
    int most = longer.isEmpty() ? 0 : Math.min(past.length(), longest);
    // By length, the hash code that String gives each ending of the past.
    int[] codes = new int[most + 1];
    for (int kept = 1, power = 1; kept <= most; kept++, power *= 31) {
      codes[kept] = codes[kept - 1] + power * past.charAt(past.length() - kept);
    }
    for (int kept = most; kept > length; kept--) {
      if (hashes.get(bit(codes[kept], kept))) {
        String word = past.substring(past.length() - kept);
        if (longer.contains(word)) {
          return word;
        }
      }
    }
    return past.substring(past.length() - length);
  }

  /** Fibonacci hashing of a word's hash code and length. */
  private static int bit(int code, int length) {
    return ((code + (length << Short.SIZE)) * 0x9E3779B9) >>> (Integer.SIZE - HASH_BITS);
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
    for (int end = word.length(); end > length; end--) {
      String prefix = word.substring(0, end);
      if (!longer.add(prefix)) {
        break;
      }
      hashes.set(bit(prefix.hashCode(), end));
      longest = Math.max(longest, end);
    }
    return longer.size() > before;
  }
}
