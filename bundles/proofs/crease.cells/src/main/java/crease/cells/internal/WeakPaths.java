package crease.cells.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes longer words from paths through the weak cells: those where the cones failed or grew least.
 * If no orbit can follow such a word to its end, the new cells along it shrink to nothing, and the
 * path is gone from the graph.
 */
final class WeakPaths {
  private final int pieces;
  private final Images images;
  private final int mostSteps;
  private final BitSet weak = new BitSet();
  private final BitSet visited = new BitSet();
  private final List<String> words = new ArrayList<>();
  private boolean lasting;

  /**
   * The paths through some cells.
   *
   * @param mostSteps for how long a cycle is followed, to see whether orbits must leave it. With 0,
   *     its word is simply doubled
   */
  WeakPaths(SettledCells cells, Set<Integer> weakCells, int mostSteps) {
    this.pieces = cells.pieces();
    this.images = new Images(cells.maps(), 1);
    this.mostSteps = mostSteps;
    List<GrowingCell> starts = new ArrayList<>();
    BitSet entered = new BitSet();
    for (int index : weakCells) {
      GrowingCell cell = cells.cells().get(index);
      weak.set(index);
      starts.add(cell);
      cell.successors().forEach(next -> entered.set(next.index));
    }
    starts.sort(
        Comparator.<GrowingCell, Boolean>comparing(cell -> entered.get(cell.index))
            .thenComparingInt(cell -> -cell.word().length())
            .thenComparingInt(cell -> cell.index));
    for (GrowingCell start : starts) {
      if (!visited.get(start.index)) {
        words.add(walk(start));
      }
    }
  }

  /** One word for each path, and for each cycle. */
  List<String> words() {
    return words;
  }

  /** Whether orbits seem able to keep to one of the cycles for good, so that no word removes it. */
  boolean hasLastingCycle() {
    return lasting;
  }

  private String walk(GrowingCell start) {
    StringBuilder word = new StringBuilder(start.word());
    int repeats = word.length();
    visited.set(start.index);
    for (GrowingCell cell = onward(start); cell != null && repeats > 0; cell = onward(cell)) {
      word.append((char) cell.piece());
      repeats -= visited.get(cell.index) ? 1 : 0;
      visited.set(cell.index);
    }
    return repeats > 0 || mostSteps <= 0 ? word.toString() : untilLeft(start, word.toString());
  }

  /**
   * For a word that ends in a cycle, the word that goes round until no point of its first cell is
   * left. If some stay, it is the same word, which has doubled the cycle.
   */
  private String untilLeft(GrowingCell start, String doubled) {
    StringBuilder word = new StringBuilder(start.word());
    Polygon points = new Polygon();
    points.copy(start.polygon());
    GrowingCell cell = start;
    for (int step = 0; step < mostSteps; step++) {
      GrowingCell next =
          word.length() < doubled.length()
              ? cell.next(doubled.charAt(word.length()))
              : onward(cell);
      if (next == null) {
        return doubled;
      }
      images.take(points, cell.piece());
      points.copy(images.part(next.piece()));
      PolygonSimplifier.simplify(points, 1, 1);
      word.append((char) next.piece());
      if (points.size() == 0) {
        return word.toString();
      }
      cell = next;
    }
    lasting = true;
    return doubled;
  }

  /** The first weak successor that is not yet visited, or else the first weak one. */
  private @Nullable GrowingCell onward(GrowingCell cell) {
    GrowingCell again = null;
    for (int piece = 0; piece < pieces; piece++) {
      GrowingCell next = cell.next(piece);
      if (next != null && weak.get(next.index)) {
        if (!visited.get(next.index)) {
          return next;
        }
        again = again == null ? next : again;
      }
    }
    return again;
  }
}
