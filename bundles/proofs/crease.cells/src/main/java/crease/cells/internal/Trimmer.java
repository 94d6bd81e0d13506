package crease.cells.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Spends the room that is left in a settled trap on fewer vertices and fewer digits. Each change
 * makes a cell larger, and is kept only if the trap has then settled again.
 */
final class Trimmer {
  /** How many cells may be widened to make room for the loss of an edge. */
  private static final int MOST_WIDENED = 20;

  private static final int PASSES = 2;
  private static final int MOST_DIGITS_SAVED = 3;

  private final int pieces;
  private final Widener widener;
  private final Images images;

  /** The polygons that the change on trial would give. */
  private final Map<GrowingCell, Polygon> trial = new HashMap<>();

  /** How many more cells it may widen. */
  private int allowed;

  Trimmer(RoundedMaps maps, Widener widener) {
    this.pieces = maps.parts().size();
    this.widener = widener;
    this.images = new Images(maps, widener.padding());
  }

  /** Later cells go first, since they make room for the earlier ones. */
  void trim(List<GrowingCell> cells) {
    for (int pass = 0; pass < PASSES; pass++) {
      for (int i = cells.size() - 1; i >= 0; i--) {
        dropEdges(cells.get(i));
      }
    }
    for (int i = cells.size() - 1; i >= 0; i--) {
      dropDigits(cells.get(i));
    }
  }

  private void dropEdges(GrowingCell cell) {
    for (int edge = cell.polygon().size() - 1; edge >= 0; edge--) {
      Polygon fewer = cell.polygon().copy();
      if (edge < fewer.size() && widener.drop(fewer, edge)) {
        attempt(cell, fewer, MOST_WIDENED);
      }
    }
  }

  private void dropDigits(GrowingCell cell) {
    for (int vertex = cell.polygon().size() - 1; vertex >= 0; vertex--) {
      for (int digits = MOST_DIGITS_SAVED; digits > 0; digits--) {
        Polygon rounder = cell.polygon().copy();
        if (vertex < rounder.size()
            && widener.shorten(rounder, vertex, digits)
            && attempt(cell, rounder, 0)) {
          break;
        }
      }
    }
  }

  private boolean attempt(GrowingCell cell, Polygon larger, int mostWidened) {
    allowed = mostWidened;
    trial.clear();
    trial.put(cell, larger);
    boolean kept = fits(cell);
    if (kept) {
      trial.forEach(GrowingCell::reshape);
    }
    return kept;
  }

  /** Whether a cell's image fits, once the cells after it are widened without more vertices. */
  private boolean fits(GrowingCell cell) {
    images.take(polygon(cell), cell.piece());
    List<GrowingCell> widened = new ArrayList<>();
    for (int piece = 0; piece < pieces; piece++) {
      Polygon part = images.part(piece);
      GrowingCell next = cell.next(piece);
      if (part.size() == 0 || (next != null && widener.holds(polygon(next), part))) {
        continue;
      }
      if (next == null || allowed-- == 0) {
        return false;
      }
      Polygon wider = polygon(next).copy();
      widener.widen(wider, part, 0);
      if (wider.size() > polygon(next).size()) {
        return false;
      }
      trial.put(next, wider);
      widened.add(next);
    }
    for (GrowingCell next : widened) {
      if (!fits(next)) {
        return false;
      }
    }
    return true;
  }

  private Polygon polygon(GrowingCell cell) {
    return trial.getOrDefault(cell, cell.polygon());
  }
}
