package crease.cells.internal;

import crease.base.Interruption;
import crease.model.MapEnclosure;
import crease.proof.Histories;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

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

  /** Cells that stray this many times the attractor's size from it have escaped. */
  private static final double REACH = 8;

  private static final long UPDATES_PER_CELL_ALLOWED = 100;

  private final RoundedMaps maps;
  private final Histories histories;
  private final double[] seed;
  private final double reach;
  private final double tolerance;
  private final Map<String, List<GrowingCell>> byWord = new HashMap<>();
  private final Set<GrowingCell> changed = new LinkedHashSet<>();
  private final GrowingCell first;
  private int size;
  private long updates;

  /**
   * A trap of one cell about a seed.
   *
   * @param looseness how far a hull may stray from what it joins, relative to the attractor's size
   */
  Trap(MapEnclosure exact, TrapStart start, Histories histories, double looseness) {
    this.maps = RoundedMaps.of(exact, start.lattice());
    this.histories = histories;
    this.seed = new double[] {start.point().x(), start.point().y()};
    this.reach = REACH * start.size();
    this.tolerance = looseness * start.size();
    this.first = place(histories.of(start.past()), seed);
  }

  End grow(int mostCells) {
    while (size <= mostCells && updates <= UPDATES_PER_CELL_ALLOWED * mostCells) {
      Interruption.check();
      if (changed.isEmpty()) {
        return End.SETTLED;
      }
      GrowingCell cell = changed.iterator().next();
      changed.remove(cell);
      if (!isNear(cell.polygon())) {
        return End.ESCAPED;
      }
      push(cell);
    }
    return End.TOO_MANY_CELLS;
  }

  private boolean isNear(double[] polygon) {
    for (int i = 0; i < polygon.length; i++) {
      if (!(Math.abs(polygon[i] - seed[i % 2]) < reach)) {
        return false;
      }
    }
    return true;
  }

  private void push(GrowingCell cell) {
    double[] body = cut(cell.polygon(), cell.piece(), 0);
    double[] image = Polygons.image(body, maps.parts().get(cell.piece()).maps());
    for (int piece = 0; piece < maps.parts().size(); piece++) {
      double[] part = cut(image, piece, 1);
      GrowingCell next = cell.next(piece);
      if (part.length > 0 && (next == null || !(next.holds(part) || absorb(next, part)))) {
        cell.link(piece, place(histories.of(cell.word() + (char) piece), part));
      }
    }
  }

  private double[] cut(double[] polygon, int piece, double slack) {
    double[] part = polygon;
    for (double[] half : maps.parts().get(piece).domain()) {
      part = Polygons.clip(part, half, slack);
    }
    return part;
  }

  /** A cell of this word that holds the part, or takes it in, or else is new. */
  private GrowingCell place(String word, double[] part) {
    List<GrowingCell> cells = byWord.computeIfAbsent(word, fresh -> new ArrayList<>());
    for (GrowingCell cell : cells) {
      if (cell.holds(part)) {
        return cell;
      }
    }
    for (GrowingCell cell : cells) {
      if (absorb(cell, part)) {
        return cell;
      }
    }
    GrowingCell cell = new GrowingCell(word, maps.parts().size());
    cell.absorb(part, Double.POSITIVE_INFINITY);
    cells.add(cell);
    changed.add(cell);
    size++;
    return cell;
  }

  private boolean absorb(GrowingCell cell, double[] part) {
    updates++;
    boolean absorbed = cell.absorb(part, tolerance);
    if (absorbed) {
      changed.add(cell);
    }
    return absorbed;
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
