package crease.cells.internal;

import crease.base.Interruption;
import crease.proof.Histories;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Grows cells from one point of an orbit until each maps strictly into the next. A cell that fails
 * to hold an image takes it in with some padding, so the cells either settle or leave every bound.
 *
 * <p>A word usually has one cell. Where the attractor is far from convex, hulls would reach out of
 * its basin: the looseness limits how far a hull may reach, and past that limit the word gets
 * another cell.
 */
final class Trap {
  /** How the growing ended. */
  enum End {
    SETTLED,
    ESCAPED,
    TOO_MANY_CELLS
  }

  /** A trap of so few cells is cheap to grow until it escapes. */
  static final int FEW_CELLS = 30;

  /** A larger one with tight hulls is slow to, so it looks ahead once in so many images. */
  private static final int IMAGES_PER_LOOK = 4;

  /** No hull is tried across a gap of this many times the distance by which it may stray. */
  private static final double FARTHEST = 3;

  // Cells that still change after so many tries for each cell allowed, and so many in all, count as
  // too many. Tight hulls about an attractor that may leak get fewer tries.
  private static final long UPDATES_PER_CELL_ALLOWED = 50;
  private static final long UPDATES_PER_CELL_IF_LEAKING = 15;
  private static final long FEWEST_UPDATES_ALLOWED = 10_000;

  private final RoundedMaps maps;
  private final Histories histories;
  private final Images images;
  private final Widener widener;
  private final TrapStart start;
  private final Reach reach;
  private final double farthest;
  private final Map<String, List<GrowingCell>> byWord = new HashMap<>();
  private final Changes changes = new Changes();
  private final GrowingCell first;
  private int size;
  private long updates;

  /**
   * A trap of one cell about a seed.
   *
   * @param maps in the coordinates of the start's lattice
   * @param looseness how far a hull may stray from what it joins, relative to the attractor's size
   */
  Trap(RoundedMaps maps, TrapStart start, Histories histories, double looseness) {
    this.maps = maps;
    this.histories = histories;
    this.images = new Images(maps, start.padding());
    this.widener = Widener.of(start.padding(), looseness * start.size());
    this.farthest = FARTHEST * looseness * start.size();
    this.start = start;
    this.reach = new Reach(maps, start);
    this.first =
        place(histories.of(start.past()), Polygon.of(start.point().x(), start.point().y()));
  }

  /**
   * Grows the cells to their end.
   *
   * @param mayLeak whether no trap about this attractor has settled yet
   */
  End grow(int mostCells, boolean mayLeak) {
    long perCell = mayLeak && isTight() ? UPDATES_PER_CELL_IF_LEAKING : UPDATES_PER_CELL_ALLOWED;
    long mostUpdates = Math.max(FEWEST_UPDATES_ALLOWED, perCell * mostCells);
    for (int taken = 1; size <= mostCells && updates <= mostUpdates; taken++) {
      Interruption.check();
      if (changes.isEmpty()) {
        return End.SETTLED;
      }
      GrowingCell cell = changes.remove();
      if (escapes(cell.polygon(), taken)) {
        return End.ESCAPED;
      }
      push(cell);
    }
    return End.TOO_MANY_CELLS;
  }

  private boolean isTight() {
    return Double.isFinite(farthest);
  }

  private boolean escapes(Polygon cell, int taken) {
    boolean looksAhead = isTight() && size > FEW_CELLS && taken % IMAGES_PER_LOOK == 0;
    return !reach.holds(cell)
        || (looksAhead && reach.isLeftFrom(cell, taken / IMAGES_PER_LOOK % cell.size()));
  }

  private void push(GrowingCell cell) {
    images.take(cell.polygon(), cell.piece());
    for (int piece = 0; piece < maps.parts().size(); piece++) {
      Polygon part = images.part(piece);
      if (part.size() == 0) {
        continue;
      }
      GrowingCell next = cell.next(piece);
      if (next == null) {
        cell.link(piece, place(histories.of(cell.word() + (char) piece), part));
      } else if (!absorb(next, part)) {
        cell.link(piece, place(next.word(), next.namesakes(), part));
      }
    }
  }

  private GrowingCell place(String word, Polygon part) {
    return place(word, byWord.computeIfAbsent(word, fresh -> new ArrayList<>(1)), part);
  }

  /** One of a word's cells that holds the part, or takes it in, or else is new. */
  private GrowingCell place(String word, List<GrowingCell> cells, Polygon part) {
    for (GrowingCell cell : cells) {
      if (widener.holds(cell.polygon(), part)) {
        return cell;
      }
    }
    Bounds bounds = Bounds.of(part);
    for (GrowingCell cell : cells) {
      if (cell.bounds().gap(bounds) <= farthest && absorb(cell, part)) {
        return cell;
      }
    }
    GrowingCell cell = new GrowingCell(word, cells, maps.parts().size());
    absorb(cell, part);
    size++;
    return cell;
  }

  /** Whether a cell holds a part, once it has been widened if need be. */
  private boolean absorb(GrowingCell cell, Polygon part) {
    Widener.Result result = cell.absorb(part, widener);
    updates += result == Widener.Result.HELD ? 0 : 1;
    if (result == Widener.Result.WIDENED) {
      changes.add(cell);
    }
    return result != Widener.Result.REFUSED;
  }

  /**
   * Leads each cell on by the words that have been remembered since it settled. Growing again then
   * makes the cells of those words, and leaves the others as large as they were.
   */
  void relink(SettledCells settled) {
    updates = 0;
    size = settled.size();
    byWord.clear();
    settled.cells().forEach(cell -> cell.namesakes().clear());
    for (GrowingCell cell : settled.cells()) {
      cell.index = -1;
      cell.namesakes().add(cell);
      byWord.put(cell.word(), cell.namesakes());
      for (GrowingCell next : cell.successors()) {
        if (!histories.of(cell.word() + (char) next.piece()).equals(next.word())) {
          cell.link(next.piece(), null);
          changes.add(cell);
        }
      }
    }
  }

  TrapStart start() {
    return start;
  }

  /** How many cells have been made. */
  int size() {
    return size;
  }

  /** The cells that orbits from the seed can reach. */
  SettledCells settled() {
    return new SettledCells(first, maps);
  }
}
