package crease.polytopes.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/**
 * Weights for the cells that even out the growth of the edges, so that the least is about as high
 * as the mean of the worst cycle. All numbers are logarithms.
 */
final class Weights {
  private static final int HALVINGS = 16;
  private static final int MOST_SWEEPS = 40;
  private static final int WEAK_PATHS = 6;

  /** Growth that is too little to be worth a proof. */
  static final double NEGLIGIBLE = 1e-4;

  private final List<Cell> order;
  private final ToDoubleBiFunction<Cell, Cell> growth;
  private final Effort effort;

  /** The weights at which the last attempt that failed was given up. */
  private double[] failed;

  Weights(List<Cell> cells, ToDoubleBiFunction<Cell, Cell> growth, Effort effort) {
    this.order = Cell.successorsFirst(cells);
    this.growth = growth;
    this.effort = effort;
    this.failed = new double[cells.size()];
  }

  /**
   * Weights by the cells' indices, if every edge can be made to grow; by bisection up to a bound.
   */
  Optional<double[]> best(double bound) {
    double good = NEGLIGIBLE;
    double bad = bound;
    Optional<double[]> best = reaching(good);
    for (int step = 0; step < HALVINGS && best.isPresent(); step++) {
      double middle = (good + bad) / 2;
      Optional<double[]> found = reaching(middle);
      if (found.isPresent()) {
        best = found;
        good = middle;
      } else {
        bad = middle;
      }
    }
    return best;
  }

  /** The paths that kept the growth from being higher. */
  List<String> weakWords() {
    WeakWords words = new WeakWords();
    words.addWeakest(WEAK_PATHS, order, cell -> failed[cell.index], this::worstPath);
    return words.all();
  }

  /** Weights under which each edge grows by this much, by Bellman and Ford's method. */
  private Optional<double[]> reaching(double least) {
    double[] weights = new double[order.size()];
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      effort.spend(order.size());
      boolean changed = false;
      for (Cell cell : order) {
        for (Cell.Exit exit : cell.exits) {
          double most =
              weights[exit.into().index] + growth.applyAsDouble(cell, exit.into()) - least;
          changed |= most < weights[cell.index];
          weights[cell.index] = Math.min(weights[cell.index], most);
        }
      }
      if (!changed) {
        return Optional.of(weights)
            .filter(all -> Arrays.stream(all).allMatch(w -> StrictMath.exp(w) > 0));
      }
    }
    failed = weights;
    return Optional.empty();
  }

  private List<Cell> worstPath(Cell first) {
    return Stream.iterate(
            first,
            cell ->
                cell.worstSuccessor(into -> failed[into.index] + growth.applyAsDouble(cell, into)))
        .limit(WeakWords.steps(first))
        .toList();
  }
}
