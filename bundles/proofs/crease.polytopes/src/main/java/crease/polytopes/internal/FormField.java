package crease.polytopes.internal;

import crease.orbits.Matrices;
import java.util.ArrayList;
import java.util.List;

/**
 * A quadratic form for each cell, which every edge should multiply by the square of a rate.
 *
 * <p>Each form starts as the identity, in its cell's frame. While an edge fails, the form is
 * lowered to just below those that its edges pull back. So it ends as about the largest that will
 * do.
 */
final class FormField {
  /** The frame that serves most maps; see {@link Frame#inward}. */
  static final double USUAL_FRAME = 0.01;

  private static final int MOST_SWEEPS = 30;

  /**
   * A form is lowered further by this share of its largest value at most, so that it comes to rest.
   */
  private static final double SLACK = 1e-3;

  /** An edge must hold by this share of the slack, which is far more than rounding takes. */
  private static final double ROOM = 0.25;

  /** A value below this has died away. */
  private static final double VANISHED = 1e-7;

  /** What pulling back and lowering a form costs, in steps for each entry. */
  private static final int COST = 6;

  // How many weak paths are taken from cells whose longest axis has left the cone, and from others.
  private static final int TANGENCIES = 16;
  private static final int WEAKEST = 6;

  /** A weak path ends once its vector has grown so much. */
  private static final double GROWN = 5;

  /** Gives the forms that a cell's own must stay below, for the form of a next cell. */
  private interface PullBack {
    List<double[][]> of(RoundedPiece piece, double[][] form);
  }

  private final List<Cell> cells;
  private final double thinnest;
  private final double exponent;
  private final double square;
  private final int needed;
  private final double slack;
  private final int n;

  /** The forms in the coordinates of the cube. */
  private final double[][][] forms;

  /** For each cell, in its frame: what its form must stay below, and its last eigenvalues. */
  private final double[][][] ceilings;

  private final double[][] values;

  private final WeakWords weakWords = new WeakWords();
  private int tangencies;
  private boolean settled;

  /**
   * Forms that are lowered until they hold, or one has too few positive directions.
   *
   * @param thinnest see {@link Frame#inward}
   * @param exponent the logarithm of the rate
   */
  static FormField find(
      List<Cell> cells, double thinnest, double exponent, int directions, Effort effort) {
    FormField field = new FormField(cells, thinnest, exponent, directions);
    // The bound on what a spread does is crude while a form is far too large. So the forms of a
    // nonlinear map are first lowered for the middle derivatives alone.
    boolean smooth = !cells.get(0).piece().exact.frame().isEmpty();
    field.settled =
        (!smooth
                || field.settle(
                    (piece, form) -> List.<double[][]>of(Matrices.pullBack(form, piece.matrix)),
                    effort))
            && field.settle(RoundedPiece::pullBack, effort);
    return field;
  }

  private FormField(List<Cell> cells, double thinnest, double exponent, int needed) {
    this.cells = cells;
    this.exponent = exponent;
    this.needed = needed;
    this.thinnest = thinnest;
    this.square = StrictMath.exp(2 * exponent);
    this.slack = exponent > 0 ? Math.min(SLACK, exponent / 2) : SLACK;
    this.n = cells.get(0).dimension();
    this.forms = new double[cells.size()][][];
    this.ceilings = new double[cells.size()][][];
    this.values = new double[cells.size()][];
    Eigen identity = Eigen.of(Matrices.identity(n));
    cells.forEach(cell -> set(cell, identity));
  }

  /** Whether every edge holds. */
  boolean isSettled() {
    return settled;
  }

  /** How many positive directions every form has. */
  int directions() {
    return cells.stream().mapToInt(this::positiveDirections).min().orElseThrow();
  }

  /** Whether every form has exactly so many positive directions, as a smooth map needs. */
  boolean hasExactly(int directions) {
    return cells.stream().allMatch(cell -> positiveDirections(cell) == directions);
  }

  double thinnest() {
    return thinnest;
  }

  double exponent() {
    return exponent;
  }

  /** The square of the rate. */
  double square() {
    return square;
  }

  double[][] form(Cell cell) {
    return forms[cell.index];
  }

  /** Paths on which the forms were lowered most. */
  List<String> weakWords() {
    weakWords.addWeakest(WEAKEST, cells, cell -> values[cell.index][needed - 1], this::worstPath);
    return weakWords.all();
  }

  /** Follows the last axis that should grow, always into the cell whose form makes least of it. */
  private List<Cell> worstPath(Cell first) {
    List<Cell> path = new ArrayList<>(List.of(first));
    double[] vector = first.slice.axes()[needed - 1];
    while (path.size() <= WeakWords.steps(first) && Matrices.largest(vector) < GROWN) {
      Cell cell = path.get(path.size() - 1);
      double[] image = Matrices.times(vector, Matrices.transpose(cell.piece().matrix));
      path.add(cell.worstSuccessor(into -> Matrices.dot(image, Matrices.times(image, form(into)))));
      vector = image;
    }
    return path;
  }

  private int positiveDirections(Cell cell) {
    int positive = 0;
    for (double value : values[cell.index]) {
      positive += value > VANISHED ? 1 : 0;
    }
    return positive;
  }

  private boolean settle(PullBack pullBack, Effort effort) {
    List<Cell> order = Cell.successorsFirst(cells);
    int[] lastChange = new int[cells.size()];
    for (int sweep = 1; sweep <= MOST_SWEEPS; sweep++) {
      boolean changed = false;
      for (Cell cell : order) {
        boolean stale = false;
        for (Cell.Exit exit : cell.exits) {
          stale |= lastChange[exit.into().index] >= sweep - 1;
        }
        if (stale && lower(cell, pullBack, effort)) {
          lastChange[cell.index] = sweep;
          changed = true;
          if (positiveDirections(cell) < needed) {
            return false;
          }
        }
      }
      if (!changed) {
        return true;
      }
    }
    return false;
  }

  /** Lowers a cell's form if one of its edges fails; true if it did. */
  private boolean lower(Cell cell, PullBack pullBack, Effort effort) {
    double[][] outward = cell.slice.outward(thinnest);
    List<double[][]> pulled = new ArrayList<>();
    boolean holds = true;
    for (Cell.Exit exit : cell.exits) {
      for (double[][] corner : pullBack.of(cell.piece(), form(exit.into()))) {
        effort.spend(COST * n * n);
        double[][] inFrame = Matrices.pullBack(corner, outward);
        pulled.add(inFrame);
        holds = holds && Matrices.exceeds(inFrame, square, ceilings[cell.index]);
      }
    }
    if (holds) {
      return false;
    }

    // min(P, Q) is P less the positive part of P - Q.
    double[][] least = Matrices.identity(n);
    for (double[][] other : pulled) {
      double[][] excess =
          Eigen.of(Matrices.plus(least, -1 / square, other)).with(v -> Math.max(0, v));
      least = Matrices.plus(least, -1, excess);
    }
    set(cell, Eigen.of(least));
    // Where a longest axis first leaves the cone, a past has met a future that it may never have.
    boolean tangency = least[0][0] < slack * values[cell.index][0];
    if (tangency && tangencies < TANGENCIES && weakWords.misses(cell)) {
      tangencies++;
      weakWords.add(worstPath(cell));
    }
    return true;
  }

  private void set(Cell cell, Eigen least) {
    double drop = slack * least.values()[0];
    forms[cell.index] =
        Matrices.pullBack(least.with(value -> value - drop), cell.slice.inward(thinnest));
    ceilings[cell.index] = least.with(value -> value - (1 - ROOM) * drop);
    values[cell.index] = least.values().clone();
    for (int a = 0; a < n; a++) {
      values[cell.index][a] -= drop;
    }
  }
}
