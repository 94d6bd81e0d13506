package crease.entropy.internal.lower;

import crease.base.Interruption;
import java.util.Arrays;
import java.util.List;

/**
 * Weights for the cells of a tower, and a rate such that each is at most the sum of the next over
 * the rate. A cell of weight 0 is left out.
 */
final class Weighing {
  /** The power method takes so many steps, and more as long as it visits at most so many cells. */
  private static final int STEPS = 1000;

  private static final int VISITS = 10_000_000;

  private static final int MOST_LOWERINGS = 200;

  /** Each step keeps this share of the old weights, lest they go round in waves. */
  private static final double KEPT = 0.25;

  /** A cell is left out if it loses all but this share of its weight. */
  private static final double NEGLIGIBLE = 1e-6;

  /** A weight is lowered by this share more than it must be, so that the lowering ends. */
  private static final double EXTRA = 1e-8;

  /** Less than this share of the rate is never given up. */
  private static final double LEAST_TOLERANCE = 1e-6;

  /** At most this share of the entropy is given up for fewer cells and steps. */
  private static final double MOST_GIVEN = 0.02;

  final List<Cell> cells;
  final double[] weights;

  private double rate = 1;

  /**
   * Weighs the cells.
   *
   * @param allowed the share of the rate that may be given up, for fewer cells and fewer steps
   */
  Weighing(List<Cell> cells, double allowed) {
    this.cells = cells;
    this.weights = cells.stream().mapToDouble(cell -> cell.worth).toArray();
    double rough = iterate(Math.max(LEAST_TOLERANCE, allowed / 4));
    if (rough > 1) {
      double tolerance = Math.max(LEAST_TOLERANCE, Math.min(allowed, MOST_GIVEN * (rough - 1)));
      dropLightCells(tolerance / 2);
      settle(tolerance / 4);
    }
  }

  /** The rate; 1 if no higher was found. */
  double rate() {
    return rate;
  }

  /** Weighs the cells anew without some of them. */
  void leaveOut(List<Cell> some) {
    some.forEach(cell -> weights[cell.index] = 0);
    settle(LEAST_TOLERANCE);
  }

  private void settle(double tolerance) {
    double estimate = iterate(tolerance);
    rate = 1;
    for (double given = tolerance; rate == 1 && estimate * (1 - given) > 1; given *= 3) {
      rate = lowerTo(estimate * (1 - given)) ? estimate * (1 - given) : 1;
    }
  }

  private double sumOfNext(int cell, double[] of) {
    double sum = 0;
    for (int next : cells.get(cell).next) {
      sum += of[next];
    }
    return sum;
  }

  /** The power method, until the cells that have the flux agree on a rate. That is returned. */
  private double iterate(double tolerance) {
    double[] flux = cells.stream().mapToDouble(cell -> cell.flux).toArray();
    double[] sums = new double[weights.length];
    double estimate = 1;
    double disagreement = 1;
    int steps = STEPS + VISITS / (weights.length + 1);
    for (int step = 0; step < steps && disagreement > tolerance; step++) {
      Interruption.check();
      double before = 0;
      double after = 0;
      for (int i = 0; i < sums.length; i++) {
        sums[i] = weights[i] == 0 ? 0 : sumOfNext(i, weights);
        before += flux[i] * weights[i];
        after += flux[i] * sums[i];
      }
      if (!(after > 0)) {
        return 0;
      }
      estimate = after / before;
      disagreement = 0;
      for (int i = 0; i < sums.length; i++) {
        disagreement += flux[i] * Math.abs(sums[i] - estimate * weights[i]) / after;
        weights[i] = sums[i] == 0 ? 0 : KEPT * weights[i] + (1 - KEPT) * sums[i] / estimate;
      }
    }
    return estimate;
  }

  /** Leaves out the cells that together have a share of the paths. */
  private void dropLightCells(double share) {
    double[] masses = new double[weights.length];
    Arrays.setAll(masses, i -> cells.get(i).flux * weights[i]);
    double[] sorted = masses.clone();
    Arrays.sort(sorted);
    double left = share * Arrays.stream(masses).sum();
    int count = 0;
    while (count < sorted.length - 1 && sorted[count] <= left) {
      left -= sorted[count++];
    }
    for (int i = 0; i < masses.length; i++) {
      weights[i] = masses[i] < sorted[count] ? 0 : weights[i];
    }
  }

  /** Lowers the weights until they bear out a rate, if they soon do. */
  private boolean lowerTo(double wanted) {
    double[] lowered = weights.clone();
    boolean changed = true;
    for (int step = 0; step < MOST_LOWERINGS && changed; step++) {
      Interruption.check();
      changed = false;
      for (int i = lowered.length - 1; i >= 0; i--) {
        double allowed = sumOfNext(i, lowered) / wanted;
        if (allowed < lowered[i]) {
          lowered[i] = allowed < NEGLIGIBLE * weights[i] ? 0 : allowed * (1 - EXTRA);
          changed = true;
        }
      }
    }
    boolean holds = !changed && Arrays.stream(lowered).anyMatch(weight -> weight > 0);
    if (holds) {
      System.arraycopy(lowered, 0, weights, 0, weights.length);
    }
    return holds;
  }
}
