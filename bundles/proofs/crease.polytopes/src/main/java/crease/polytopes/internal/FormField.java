package crease.polytopes.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A quadratic form for each cell, which every edge multiplies by at least the square of a rate.
 *
 * <p>Each form starts as the identity, in its cell's frame. While an edge fails, the form is
 * lowered to just below those that its edges pull back. So it ends as about the largest that will
 * do.
 */
final class FormField {
  private static final int MOST_SWEEPS = Integer.getInteger("sweeps", 40);

  /** A form is lowered by this share of its largest value at most, so that it comes to rest. */
  private static final double SLACK = 1e-3;

  /** A value below this has died away. */
  private static final double VANISHED = 1e-9;

  private final List<Cell> cells;
  private final double thinnest;
  private final double square;
  private final double slack;
  private final Effort effort;
  private final int n;

  /** The forms in the coordinates of the cube. */
  private final double[][][] forms;

  private final int[] positive;

  private FormField(
      List<Cell> cells, double thinnest, double exponent, double slack, Effort effort) {
    this.cells = cells;
    this.thinnest = thinnest;
    this.square = StrictMath.exp(2 * exponent);
    this.slack = slack;
    this.effort = effort;
    this.n = cells.get(0).piece.matrix.length;
    this.forms = new double[cells.size()][][];
    this.positive = new int[cells.size()];
    Arrays.setAll(forms, i -> inCube(cells.get(i), Matrices.identity(n)));
    Arrays.fill(positive, n);
    this.tops = new double[cells.size()];
    Arrays.fill(tops, 1);
  }

  /**
   * Forms with at least so many positive directions, if some are found.
   *
   * @param thinnest see {@link Frame#inward}
   * @param exponent the logarithm of the rate
   */
  static Optional<FormField> find(
      List<Cell> cells, double thinnest, double exponent, int expanding, Effort effort) {
    FormField field =
        new FormField(cells, thinnest, exponent, Math.min(SLACK, exponent / 2), effort);
    return field.settle(expanding) ? Optional.of(field) : Optional.empty();
  }

  int expanding() {
    return Arrays.stream(positive).min().orElseThrow();
  }

  double thinnest() {
    return thinnest;
  }

  double[][] form(Cell cell) {
    return forms[cell.index];
  }

  /** Nearly the greatest square of a gain on an edge. Those that will do form an interval. */
  double greatestSquare(Cell from, Cell into) {
    List<double[][]> pulled = from.piece.pullBack(form(into));
    double low = square;
    double high = 2 * low;
    for (; reaches(pulled, high, form(from)); high *= 2) {
      low = high;
    }
    for (int halving = 0; halving < 24; halving++) {
      double middle = (low + high) / 2;
      if (reaches(pulled, middle, form(from))) {
        low = middle;
      } else {
        high = middle;
      }
    }
    // The end of the interval has no room for rounding, so a little of the way is given back.
    return low - (low - square) * 1e-3;
  }

  private boolean settle(int expanding) {
    List<Cell> order = successorsFirst();
    boolean[] changed = new boolean[cells.size()];
    Arrays.fill(changed, true);
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      boolean[] earlier = changed.clone();
      boolean any = false;
      for (Cell cell : order) {
        boolean stale = false;
        for (Cell.Exit exit : cell.exits) {
          stale |= changed[exit.into().index] || earlier[exit.into().index];
        }
        changed[cell.index] = stale && lower(cell);
        any |= changed[cell.index];
        if (positive[cell.index] < expanding) {
          return false;
        }
      }
      if (!any) {
        return true;
      }
    }
    return false;
  }

  /** Lowers a cell's form if one of its edges fails; true if it did. */
  private boolean lower(Cell cell) {
    double[][] outward = cell.frame.outward(thinnest);
    List<double[][]> pulled = new ArrayList<>();
    for (Cell.Exit exit : cell.exits) {
      for (double[][] corner : cell.piece.pullBack(form(exit.into()))) {
        pulled.add(Matrices.scaled(Matrices.pullBack(corner, outward), 1 / square));
        effort.spend(10 * n * n, n);
      }
    }
    double[][] own = Matrices.pullBack(form(cell), outward);
    double room = slack / 4 * tops[cell.index];
    if (reaches(pulled, 1, Matrices.plus(own, room, Matrices.identity(n)))) {
      return false;
    }

    double[][] least = Matrices.identity(n);
    for (double[][] other : pulled) {
      least =
          Matrices.plus(
              least, -1, Eigen.of(Matrices.plus(least, -1, other)).with(v -> Math.max(0, v)));
    }
    Eigen eigen = Eigen.of(least);
    double top = eigen.values()[0];
    tops[cell.index] = top;
    forms[cell.index] = inCube(cell, eigen.with(value -> value - slack * top));
    positive[cell.index] = eigen.above(Math.max(VANISHED, 1.01 * slack * top));
    return true;
  }

  private final double[] tops;

  private static boolean reaches(List<double[][]> pulled, double square, double[][] form) {
    return pulled.stream().allMatch(corner -> Matrices.exceeds(corner, square, form));
  }

  private double[][] inCube(Cell cell, double[][] form) {
    return Matrices.pullBack(form, cell.frame.inward(thinnest));
  }

  /** The cells in the order in which a depth-first search leaves them. */
  private List<Cell> successorsFirst() {
    List<Cell> order = new ArrayList<>();
    int[] taken = new int[cells.size()];
    boolean[] seen = new boolean[cells.size()];
    java.util.Deque<Cell> path = new java.util.ArrayDeque<>();
    for (Cell first : cells) {
      if (!seen[first.index]) {
        seen[first.index] = true;
        path.push(first);
      }
      while (!path.isEmpty()) {
        Cell cell = path.peek();
        if (taken[cell.index] == cell.exits.size()) {
          order.add(path.pop());
          continue;
        }
        Cell next = cell.exits.get(taken[cell.index]++).into();
        if (!seen[next.index]) {
          seen[next.index] = true;
          path.push(next);
        }
      }
    }
    return order;
  }
}
