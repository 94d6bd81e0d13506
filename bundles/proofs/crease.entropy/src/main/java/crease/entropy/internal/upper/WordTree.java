package crease.entropy.internal.upper;

import java.util.HashMap;
import java.util.Map;

/** A growing set of words, as the tree of their beginnings. */
final class WordTree {
  /** About how many steps of work it takes to look at one letter of a word. */
  static final int PER_LETTER = 50;

  private final Map<Integer, WordTree> children = new HashMap<>(2);
  private boolean ends;

  void add(int[] word) {
    WordTree node = this;
    for (int letter : word) {
      node = node.children.computeIfAbsent(letter, first -> new WordTree());
    }
    node.ends = true;
  }

  /** Whether one of the words is a part of another word. */
  boolean occursIn(int[] word) {
    for (int start = 0; start < word.length; start++) {
      WordTree node = this;
      for (int k = start; k < word.length && node != null; k++) {
        node = node.children.get(word[k]);
        if (node != null && node.ends) {
          return true;
        }
      }
    }
    return false;
  }
}
