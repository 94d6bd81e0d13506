package crease.polytopes.internal;

import java.util.HashSet;
import java.util.Set;

/**
 * Says how much of an orbit's past a cell remembers. A word has one letter for each piece visited,
 * ending with the present one.
 */
final class Words {
  private final Set<String> longer = new HashSet<>();
  private int length = 2;
  private int longest = length;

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

  void lengthen() {
    length += Math.max(2, Integer.highestOneBit(length) / 2);
    longest = Math.max(longest, length);
  }

  boolean remember(String word) {
    int before = longer.size();
    for (int end = word.length(); end > length && longer.add(word.substring(0, end)); end--) {
      longest = Math.max(longest, end);
    }
    return longer.size() > before;
  }
}
