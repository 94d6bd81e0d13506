package crease.cells.internal;

import crease.certificate.Cell;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Joins cells of a trap into classes, and grows a trap with one cell for each class. */
final class Merger {
  /** The padding, relative to the size of the smallest cell. */
  private static final double PADDING = 1e-5;

  private static final int WIDENINGS_PER_CELL = 200;

  private final SettledCells old;

  /** For each cell, an earlier one of its class, or else itself. */
  private final int[] earlier;

  /** For the first cell of each class and each piece, some cell of the class that follows. */
  private final int[][] next;

  Merger(SettledCells old) {
    this.old = old;
    this.earlier = IntStream.range(0, old.size()).toArray();
    this.next = new int[old.size()][old.pieces()];
    for (GrowingCell cell : old.cells()) {
      Arrays.fill(next[cell.index], Cell.NONE);
      cell.successors().forEach(after -> next[cell.index][after.piece()] = after.index);
    }
  }

  private Merger(Merger other) {
    this.old = other.old;
    this.earlier = other.earlier.clone();
    this.next = Arrays.stream(other.next).map(int[]::clone).toArray(int[][]::new);
  }

  Merger copy() {
    return new Merger(this);
  }

  /** How many classes there are. */
  int size() {
    return (int) IntStream.range(0, earlier.length).filter(cell -> earlier[cell] == cell).count();
  }

  boolean areJoined(int one, int other) {
    return first(one) == first(other);
  }

  /** A cell has one successor in each piece, so the successors of joined cells are joined too. */
  void join(int one, int other) {
    Deque<int[]> pending = new ArrayDeque<>();
    pending.add(new int[] {one, other});
    while (!pending.isEmpty()) {
      int[] pair = pending.remove();
      int kept = Math.min(first(pair[0]), first(pair[1]));
      int gone = Math.max(first(pair[0]), first(pair[1]));
      earlier[gone] = kept;
      for (int piece = 0; kept != gone && piece < old.pieces(); piece++) {
        if (next[kept][piece] == Cell.NONE) {
          next[kept][piece] = next[gone][piece];
        } else if (next[gone][piece] != Cell.NONE) {
          pending.add(new int[] {next[kept][piece], next[gone][piece]});
        }
      }
    }
  }

  private int first(int cell) {
    int at = cell;
    while (earlier[at] != at) {
      earlier[at] = earlier[earlier[at]];
      at = earlier[at];
    }
    return at;
  }

  /** The trap that grows from the hull of each class, if it settles. */
  Optional<SettledCells> settled() {
    GrowingCell[] merged = new GrowingCell[old.size()];
    List<GrowingCell> cells = new ArrayList<>();
    Changes changes = new Changes();
    Hulls hulls = new Hulls();
    Polygon hull = new Polygon();
    for (GrowingCell member : old.cells()) {
      int first = first(member.index);
      if (first == member.index) {
        merged[first] = GrowingCell.of(member.piece(), member.polygon(), old.pieces());
        cells.add(merged[first]);
      } else {
        hulls.join(merged[first].polygon(), member.polygon(), hull);
        merged[first].reshape(hull);
        changes.add(merged[first]);
      }
    }
    for (int cell = 0; cell < merged.length; cell++) {
      for (int piece = 0; earlier[cell] == cell && piece < old.pieces(); piece++) {
        int after = next[cell][piece];
        merged[cell].link(piece, after == Cell.NONE ? null : merged[first(after)]);
      }
    }
    return settles(cells, changes)
        ? Optional.of(new SettledCells(cells.get(0), old.maps()))
        : Optional.empty();
  }

  /** An image that comes to a new piece is led to the nearest cell there. */
  private boolean settles(List<GrowingCell> cells, Changes changes) {
    Bounds before = old.bounds();
    double smallest = cells.stream().mapToDouble(cell -> cell.bounds().size()).min().orElseThrow();
    double padding = Math.max(DecimalLattice.LEAST_PADDING, PADDING * smallest);
    Widener widener = Widener.of(padding, Double.POSITIVE_INFINITY);
    Images images = new Images(old.maps(), padding);
    for (int left = WIDENINGS_PER_CELL * cells.size(); !changes.isEmpty(); left--) {
      GrowingCell cell = changes.remove();
      if (left == 0 || before.with(cell.bounds()).size() > 2 * before.size()) {
        return false;
      }
      images.take(cell.polygon(), cell.piece());
      for (int piece = 0; piece < old.pieces(); piece++) {
        Polygon part = images.part(piece);
        if (part.size() == 0) {
          continue;
        }
        GrowingCell after = cell.next(piece);
        Optional<GrowingCell> into =
            after != null ? Optional.of(after) : nearest(cells, piece, part);
        if (into.isEmpty()) {
          return false;
        }
        cell.link(piece, into.get());
        if (into.get().absorb(part, widener) == Widener.Result.WIDENED) {
          changes.add(into.get());
        }
      }
    }
    return true;
  }

  private static Optional<GrowingCell> nearest(List<GrowingCell> cells, int piece, Polygon part) {
    Bounds bounds = Bounds.of(part);
    return cells.stream()
        .filter(cell -> cell.piece() == piece)
        .min(Comparator.comparingDouble(cell -> cell.bounds().gap(bounds)));
  }
}
