package crease.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/**
 * How the word of a cycle is written. Its letters are indices of pieces, the first acting first.
 */
public final class Words {
  private Words() {}

  /** The first in the dictionary of the words that go round the same way: RLLRL gives LLRLR. */
  public static List<Integer> leastRotation(List<Integer> letters) {
    List<Integer> least = letters;
    List<Integer> turned = new ArrayList<>(letters);
    for (int i = 1; i < letters.size(); i++) {
      Collections.rotate(turned, 1);
      if (Arrays.compare(turned.toArray(Integer[]::new), least.toArray(Integer[]::new)) < 0) {
        least = List.copyOf(turned);
      }
    }
    return least;
  }

  /** The shortest word that this one repeats: LRLR gives LR. */
  public static List<Integer> root(List<Integer> letters) {
    int length = letters.size();
    int root = 1;
    while (length % root != 0
        || !letters.subList(root, length).equals(letters.subList(0, length - root))) {
      root++;
    }
    return letters.subList(0, root);
  }

  /** The pieces' names, with spaces between unless every name in the map is one character. */
  public static String spell(List<Integer> letters, List<String> names) {
    boolean single = names.stream().allMatch(name -> name.length() <= 1);
    return letters.stream().map(names::get).collect(Collectors.joining(single ? "" : " "));
  }
}
