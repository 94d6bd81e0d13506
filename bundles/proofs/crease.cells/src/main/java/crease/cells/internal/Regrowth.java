package crease.cells.internal;

import java.util.ArrayList;
import java.util.List;

/** Grows the cells of a settled trap anew, from the old ones, and along the old edges alone. */
final class Regrowth {
  private static final int WIDENINGS_PER_CELL = 20;

  private final RoundedMaps maps;
  private final Widener widener;
  private final Images images;
  private final List<GrowingCell> cells = new ArrayList<>();

  /**
   * One cell for each class of old ones.
   *
   * @param classes for each old cell, numbered in the order of their first members
   */
  Regrowth(SettledCells old, int[] classes, Widener widener) {
    this.maps = old.maps();
    this.widener = widener;
    this.images = new Images(maps, widener.padding());
    for (GrowingCell member : old.cells()) {
      if (classes[member.index] == cells.size()) {
        cells.add(new GrowingCell(member.word(), new ArrayList<>(), old.pieces()));
      }
      cells.get(classes[member.index]).absorb(member.polygon(), widener);
    }
    for (GrowingCell member : old.cells()) {
      for (GrowingCell next : member.successors()) {
        cells.get(classes[member.index]).link(next.piece(), cells.get(classes[next.index]));
      }
    }
  }

  /** Whether the cells settle without a new edge. */
  boolean settles() {
    Changes changes = new Changes();
    cells.forEach(changes::add);
    int allowed = WIDENINGS_PER_CELL * cells.size();
    while (!changes.isEmpty() && allowed > 0) {
      GrowingCell cell = changes.remove();
      images.take(cell.polygon(), cell.piece());
      for (int piece = 0; piece < maps.parts().size(); piece++) {
        Polygon part = images.part(piece);
        GrowingCell next = cell.next(piece);
        if (next == null && part.size() > 0) {
          return false;
        }
        if (next != null && next.absorb(part, widener) == Widener.Result.WIDENED) {
          changes.add(next);
          allowed--;
        }
      }
    }
    return changes.isEmpty();
  }

  /** The cells, once they have settled, with as few vertices and digits as still fit. */
  SettledCells trimmed() {
    new Trimmer(maps, widener).trim(cells);
    return settled();
  }

  SettledCells settled() {
    cells.forEach(cell -> cell.index = -1);
    return new SettledCells(cells.get(0), maps);
  }
}
