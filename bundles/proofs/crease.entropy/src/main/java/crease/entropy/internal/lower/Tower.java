package crease.entropy.internal.lower;

import crease.base.Interruption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Grows cells from the images of cells, as Hofbauer's tower does for maps of an interval. An image
 * goes to the cells that there are, unless too much of it would be lost. What is too much depends
 * on the <em>flux</em>: how many paths come that way. So the cells go where the entropy is.
 */
final class Tower {
  /** At first a loss earns a new cell if it has this share of the flux. That is then halved. */
  private static final double FIRST_SHARE = 0.02;

  private static final double LAST_SHARE = 1e-10;

  /** A share is left after so many steps in a row that add next to no cells, or so many in all. */
  private static final int QUIET_STEPS = 8;

  private static final int MOST_STEPS = 1000;

  /** Each cell keeps this share of its flux as well, lest that go round in waves. */
  private static final double KEPT = 0.25;

  /** A step that adds less than this share to the cells adds next to none. */
  private static final double FEW = 0.002;

  /** Growth ends when more cells could win back less than this share of all that is lost. */
  private static final double WINNABLE = 0.5;

  /** So many steps let the flux settle when the last cell is made. */
  private static final int LAST_STEPS = 40;

  /**
   * The paths that are followed at one share may all die out. If they multiply by less than this,
   * they start from the seeds again, down to this share.
   */
  private static final double DYING = 0.7;

  private static final double LAST_FRESH_START = 1e-5;

  final List<Cell> cells = new ArrayList<>();

  private final int directions;
  private final Divider divider;

  /** By how much the paths multiplied in the last step. */
  private double growth;

  /** A tower that has no cells yet. */
  Tower(Setting setting, int directions, Grain grain, int mostCells) {
    this.directions = directions;
    this.divider = new Divider(setting, grain, cells, mostCells);
  }

  /** Adds a cell from which paths start. It reaches a length each way from a point. */
  void seed(double[] point, double length) {
    divider.seed(point, directions, length);
  }

  /** Adds cells until it is full, or what it loses is due to their thickness. */
  void grow() {
    int seeds = cells.size();
    boolean winning = seeds > 0;
    for (double share = FIRST_SHARE; winning; share /= 2) {
      settle(share);
      if (couldWin() && share > LAST_SHARE) {
        continue;
      }
      // The flux may only be passing through cells that lead nowhere.
      for (int step = 0; step < LAST_STEPS; step++) {
        step(1);
      }
      boolean triesAgain = growth < DYING && share > LAST_FRESH_START && !isFull();
      if (triesAgain) {
        cells.forEach(cell -> cell.flux = cell.index < seeds ? 1 : 0);
      }
      winning = triesAgain || (couldWin() && share > LAST_SHARE);
    }
  }

  private boolean couldWin() {
    return !isFull() && unusedShare() > WINNABLE * lostShare();
  }

  /** Takes steps until they add next to no cells. */
  private void settle(double share) {
    int quiet = 0;
    for (int step = 0; step < MOST_STEPS && quiet < QUIET_STEPS; step++) {
      quiet = step(share) > FEW * cells.size() ? 0 : quiet + 1;
    }
  }

  boolean isFull() {
    return divider.isSpent();
  }

  /** The share of the flux that has no slab for want of cells. */
  double unusedShare() {
    return share(cell -> cell.parts.stream().mapToDouble(part -> part.unused).sum());
  }

  /**
   * The share of the flux that has no slab, for any cause. It is about the entropy that is lost.
   */
  double lostShare() {
    return 1 - share(cell -> cell.slabs().mapToDouble(slab -> slab.next().worth).sum());
  }

  private double share(ToDoubleFunction<Cell> worth) {
    return sum(worth) / (sum(cell -> cell.imageWorth) + Double.MIN_NORMAL);
  }

  private double sum(ToDoubleFunction<Cell> worth) {
    double sum = 0;
    for (Cell cell : cells) {
      sum += cell.flux * worth.applyAsDouble(cell);
    }
    return sum;
  }

  /**
   * Takes the flux one step on, after giving a new cell to each loss that has a share of it.
   *
   * @return how many cells are new
   */
  private int step(double share) {
    Interruption.check();
    int known = cells.size();
    double least = share * sum(cell -> cell.imageWorth);
    for (int i = 0; i < known; i++) {
      Cell cell = cells.get(i);
      if (cell.flux * cell.gain > least) {
        divider.divide(cell, least / cell.flux);
      }
    }
    double[] flux = new double[cells.size()];
    for (int i = 0; i < known; i++) {
      Cell cell = cells.get(i);
      flux[i] += KEPT * cell.flux;
      for (int next : cell.next) {
        flux[next] += cell.flux;
      }
    }
    double mass = 0;
    for (Cell cell : cells) {
      mass += flux[cell.index] * cell.worth;
    }
    growth = mass / sum(cell -> cell.worth) - KEPT;
    for (Cell cell : cells) {
      cell.flux = flux[cell.index] / mass;
    }
    return cells.size() - known;
  }
}
