package crease.polytopes.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The polytope of the points whose last pieces are a word. Only a {@link Trap} changes it. */
final class Cell {
  /** A part of the cell's image, and the cell that takes it. */
  record Exit(Cell into, RoundedImage.Landing landing) {}

  final int index;
  final String word;
  final RoundedPiece piece;
  final Frame frame;
  final Hull hull;

  /** For each face, the pieces by which the point came that put it where it is. */
  final Trail[] trails;

  final Map<RoundedPiece, Cell> successors = new HashMap<>();
  final List<Exit> exits = new ArrayList<>();

  /** For each successor, what decided how far the image reaches into it. */
  final Map<Cell, Supports> supports = new HashMap<>();

  /** The rows of its faces that have moved since its image was last taken in. */
  final BitSet moved = new BitSet();

  /** How often it has grown. */
  int updates;

  Cell(int index, String word, RoundedTree tree) {
    List<RoundedPiece> pieces = word.chars().mapToObj(letter -> tree.piece((char) letter)).toList();
    this.index = index;
    this.word = word;
    this.piece = pieces.get(pieces.size() - 1);
    this.frame = new Frame(pieces.subList(0, pieces.size() - 1), piece.matrix.length);
    this.hull = new Hull(frame.normals(), piece.matrix.length);
    this.trails = new Trail[hull.faces().size()];
    Arrays.fill(trails, Trail.EMPTY);
  }

  /** The cell, of those that its image meets, at which a function is least. */
  Cell worstSuccessor(ToDoubleFunction<Cell> value) {
    return exits.stream().map(Exit::into).min(Comparator.comparingDouble(value)).orElseThrow();
  }

  /** All the cells of a trap, in the order in which a depth-first search leaves them. */
  static List<Cell> successorsFirst(List<Cell> cells) {
    List<Cell> order = new ArrayList<>();
    int[] exitsTaken = new int[cells.size()];
    boolean[] seen = new boolean[cells.size()];
    Deque<Cell> path = new ArrayDeque<>();
    for (Cell first : cells) {
      if (!seen[first.index]) {
        seen[first.index] = true;
        path.push(first);
      }
      while (!path.isEmpty()) {
        Cell cell = path.element();
        if (exitsTaken[cell.index] == cell.exits.size()) {
          order.add(path.pop());
          continue;
        }
        Cell next = cell.exits.get(exitsTaken[cell.index]++).into();
        if (!seen[next.index]) {
          seen[next.index] = true;
          path.push(next);
        }
      }
    }
    return order;
  }
}
