package crease.polytopes.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Cells that start as the hulls of an orbit, and grow until each one's image lies in the next. */
final class Trap {
  enum End {
    SETTLED,
    ESCAPED,
    TOO_MANY_CELLS
  }

  /** A face moves this share of its cell's width further than it must, so that it comes to rest. */
  private static final double PADDING = Double.parseDouble(System.getProperty("pad", "1e-3"));

  private static final int UPDATES_TO_DOUBLE_PADDING = 16;

  private final RoundedTree tree;
  private final Words words;
  private final Effort effort;
  private final List<Cell> cells = new ArrayList<>();
  private final Map<String, Cell> byWord = new HashMap<>();
  private final Deque<Cell> queue = new ArrayDeque<>();
  @Nullable Trail escape;

  Trap(RoundedTree tree, Words words, Effort effort) {
    this.tree = tree;
    this.words = words;
    this.effort = effort;
  }

  List<Cell> cells() {
    return cells;
  }

  /**
   * Grows the trap from the points of an orbit. The first cell has the first point that has a word.
   *
   * @throws RoundedTree.NoPiece if it comes to a place where the map has no piece
   */
  End grow(List<double[]> orbit, int mostCells) {
    seed(orbit, mostCells);
    while (!queue.isEmpty() && escape == null && cells.size() <= mostCells) {
      Cell cell = queue.poll();
      cell.queued = false;
      cell.exits.clear();
      RoundedImage image =
          new RoundedImage(
              cell.piece, cell.hull.faces().stream().map(double[]::clone).toList(), effort);
      image.forEachLanding(tree, landing -> pass(cell, image, landing));
    }
    return escape != null
        ? End.ESCAPED
        : queue.isEmpty() && cells.size() <= mostCells ? End.SETTLED : End.TOO_MANY_CELLS;
  }

  private void seed(List<double[]> orbit, int mostCells) {
    Trail trail = null;
    Cell cell = null;
    for (int step = 0; step < orbit.size() && cells.size() <= mostCells; step++) {
      double[] point = orbit.get(step);
      RoundedPiece piece = tree.at(point);
      trail = new Trail(trail, piece.symbol, true);
      if (step < words.longest()) {
        continue;
      }
      cell = cell == null ? cell(trail.last(words.longest())) : after(cell, piece);
      for (int face = 0; face < cell.trails.length; face++) {
        if (cell.hull.takeIn(face, point)) {
          cell.trails[face] = trail;
        }
      }
    }
  }

  /** Takes a part of a cell's image into the next cell. */
  private void pass(Cell cell, RoundedImage part, RoundedImage.Landing landing) {
    Cell next = after(cell, landing.piece());
    cell.exits.add(new Cell.Exit(next, landing.cuts()));
    double padding = Math.scalb(PADDING, next.updates / UPDATES_TO_DOUBLE_PADDING);
    boolean grew = false;
    for (int face = 0; face < next.trails.length && escape == null; face++) {
      if (next.hull.takeIn(face, part, padding)) {
        grew = true;
        Trail before = cell.trails[Math.max(0, part.bindingFace(cell.trails.length))];
        next.trails[face] = new Trail(before, next.piece.symbol, false);
        escape =
            face < 2 * next.piece.matrix.length && next.hull.leavesCube()
                ? next.trails[face]
                : null;
      }
    }
    if (grew) {
      next.updates++;
      enqueue(next);
    }
  }

  private Cell after(Cell cell, RoundedPiece piece) {
    return cell.successors.computeIfAbsent(piece, first -> cell(cell.word + piece.symbol));
  }

  private Cell cell(String past) {
    return byWord.computeIfAbsent(
        words.of(past),
        word -> {
          Cell cell = new Cell(cells.size(), word, tree);
          cells.add(cell);
          enqueue(cell);
          return cell;
        });
  }

  private void enqueue(Cell cell) {
    if (!cell.queued) {
      cell.queued = true;
      queue.add(cell);
    }
  }
}
