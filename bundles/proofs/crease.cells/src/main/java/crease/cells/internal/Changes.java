package crease.cells.internal;

import java.util.ArrayDeque;
import java.util.Deque;

/** The cells that have grown since their images were last taken, each once, the earliest first. */
final class Changes {
  private final Deque<GrowingCell> queue = new ArrayDeque<>();

  void add(GrowingCell cell) {
    if (!cell.changed) {
      cell.changed = true;
      queue.add(cell);
    }
  }

  boolean isEmpty() {
    return queue.isEmpty();
  }

  GrowingCell remove() {
    GrowingCell cell = queue.remove();
    cell.changed = false;
    return cell;
  }
}
