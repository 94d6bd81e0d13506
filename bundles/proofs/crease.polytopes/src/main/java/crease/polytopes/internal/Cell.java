package crease.polytopes.internal;

import crease.certificate.polytope.Chart;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The polytope of the points whose last pieces are a word. Only a {@link Trap} changes it. */
final class Cell {
  /** A part of the cell's image, and the cell that takes it. */
  record Exit(Cell into, RoundedImage.Landing landing) {}

  final int index;
  final String word;
  final Domain domain;

  /** The steps of its word but for the last, as a typical point of it took them. */
  final List<Passage> past;

  /** Its shape along all the cube's coordinates, and for one map. */
  final Frame frame;

  final Frame slice;

  final Hull hull;

  /** For each face, the pieces by which the point came that put it where it is. */
  final Trail[] trails;

  final Map<Domain, Cell> successors = new HashMap<>();
  final List<Exit> exits = new ArrayList<>();

  /** For each successor, what decided how far the image reaches into it. */
  final Map<Cell, Supports> supports = new HashMap<>();

  /** The rows of its faces that have moved since its image was last taken in. */
  final BitSet moved = new BitSet();

  /** How often it has grown. */
  int updates;

  private @Nullable RoundedPiece piece;

  Cell(int index, String word, Domain domain, List<Passage> past, Chart chart) {
    this.index = index;
    this.word = word;
    this.domain = domain;
    this.past = past;
    this.frame = new Frame(past.stream().map(step -> step.matrix), chart.coordinates());
    this.slice =
        chart.carried().isEmpty()
            ? frame
            : new Frame(past.stream().map(step -> step.derivative), chart.dimension());
    this.hull = new Hull(frame.normals(past, chart.dimension()), chart.coordinates());
    this.trails = new Trail[hull.faces().size()];
    Arrays.fill(trails, Trail.EMPTY);
  }

  /**
   * Takes a piece that holds all of it, as it has grown. What was known of the image under another
   * is forgotten.
   */
  @SuppressWarnings("ReferenceEquality")
  void enclose(RoundedTree tree, Effort effort) {
    RoundedPiece now = tree.piece(this, effort);
    if (now != piece) {
      supports.clear();
      piece = now;
    }
  }

  /** The piece that it took last. Each cell of a trap that has settled has one. */
  RoundedPiece piece() {
    return lastPiece().orElseThrow();
  }

  Optional<RoundedPiece> lastPiece() {
    return Optional.ofNullable(piece);
  }

  /** The number of the variables. */
  int dimension() {
    return slice.axes().length;
  }

  /** The number of the cube's coordinates. */
  int coordinates() {
    return frame.axes().length;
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
