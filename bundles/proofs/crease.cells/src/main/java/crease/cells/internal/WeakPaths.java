package crease.cells.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Makes longer words from paths through the weak cells: those where the cones failed or grew least.
 * If no orbit can follow such a word to its end, the new cells along it shrink to nothing, and the
 * path is gone from the graph.
 */
final class WeakPaths {
  private WeakPaths() {}

  /** One word for each path or cycle through the weak cells; a cycle's is doubled in length. */
  static List<String> words(SettledCells cells, Set<Integer> weak) {
    Set<Integer> entered = new HashSet<>();
    weak.forEach(cell -> cells.successors(cell).forEach(entered::add));
    Comparator<Integer> order =
        Comparator.<Integer, Boolean>comparing(entered::contains)
            .thenComparing(cell -> -cells.word(cell).length())
            .thenComparing(cell -> cell);
    Set<Integer> visited = new HashSet<>();
    List<String> words = new ArrayList<>();
    for (int start : weak.stream().sorted(order).toList()) {
      if (visited.add(start)) {
        words.add(walk(cells, start, weak, visited));
      }
    }
    return words;
  }

  private static String walk(
      SettledCells cells, int start, Set<Integer> weak, Set<Integer> visited) {
    StringBuilder word = new StringBuilder(cells.word(start));
    int cell = start;
    for (int repeats = word.length(); repeats > 0; ) {
      Optional<Integer> next =
          cells
              .successors(cell)
              .filter(weak::contains)
              .boxed()
              .min(Comparator.comparing(visited::contains));
      if (next.isEmpty()) {
        break;
      }
      cell = next.get();
      String reached = cells.word(cell);
      word.append(reached.charAt(reached.length() - 1));
      repeats -= visited.add(cell) ? 0 : 1;
    }
    return word.toString();
  }
}
