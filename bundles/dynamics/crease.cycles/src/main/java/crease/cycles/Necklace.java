package crease.cycles;

import java.util.ArrayList;
import java.util.List;

/**
 * The start of some word that is its own least rotation.
 *
 * <p>Such a start is a Lyndon word, repeated and cut off. It goes on with the letter that the
 * repetition asks for, or with a later one, which makes the whole a Lyndon word (Fredricksen,
 * Kessler and Maiorana).
 *
 * @param root the length of that Lyndon word
 */
record Necklace(List<Integer> letters, int root) {
  static final Necklace EMPTY = new Necklace(List.of(), 1);

  /** The least letter that may come next. */
  int leastNext() {
    return letters.isEmpty() ? 0 : letters.get(letters.size() - root);
  }

  Necklace plus(int letter) {
    List<Integer> longer = new ArrayList<>(letters);
    longer.add(letter);
    return new Necklace(List.copyOf(longer), letter == leastNext() ? root : longer.size());
  }

  /** Whether it is its own least rotation as it stands. */
  boolean isWhole() {
    return letters.size() % root == 0;
  }

  /** Whether it repeats no shorter word. */
  boolean isPrimitive() {
    return letters.size() == root;
  }

  Word word() {
    return new Word(letters);
  }
}
