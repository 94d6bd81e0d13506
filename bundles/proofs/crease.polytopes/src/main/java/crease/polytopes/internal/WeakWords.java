package crease.polytopes.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The words of some paths on which sizes did not grow as they should. If no orbit can follow such a
 * word to its end, the cells that remember it shrink to nothing, and the next trap lacks the path.
 */
final class WeakWords {
  /** A path may be as long as its first cell's word, or this long. */
  private static final int STEPS = 16;

  private final List<String> words = new ArrayList<>();
  private final Set<Cell> passed = new HashSet<>();

  /** The most steps that a path from a cell should take. */
  static int steps(Cell first) {
    return Math.max(STEPS, first.word.length());
  }

  /** Whether a cell is on none of the paths so far. */
  boolean misses(Cell cell) {
    return !passed.contains(cell);
  }

  void add(List<Cell> path) {
    StringBuilder word = new StringBuilder(path.get(0).word);
    path.stream().skip(1).forEach(cell -> word.append(cell.domain.symbol));
    words.add(word.toString());
    passed.addAll(path);
  }

  /** Adds so many more paths, from the weakest cells that the others miss. */
  void addWeakest(
      int paths,
      List<Cell> cells,
      ToDoubleFunction<Cell> strength,
      Function<Cell, List<Cell>> path) {
    int most = words.size() + paths;
    for (Cell cell : cells.stream().sorted(Comparator.comparingDouble(strength)).toList()) {
      if (words.size() < most && misses(cell)) {
        add(path.apply(cell));
      }
    }
  }

  List<String> all() {
    return List.copyOf(words);
  }
}
