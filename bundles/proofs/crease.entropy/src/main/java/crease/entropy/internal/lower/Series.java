package crease.entropy.internal.lower;

import java.util.List;

/** Ever finer towers whose cells are stretched in so many directions. */
final class Series {
  private static final double FIRST_SLACK = 0.03;
  private static final double LAST_SLACK = 1e-9;
  private static final int FIRST_CELLS = 1500;

  /** From one tower to the next, the cells get so many times thinner, or more numerous. */
  private static final int FACTOR = 3;

  /** A smaller step than this is not worth a tower. */
  private static final double LEAST_FACTOR = 1.4;

  /** A tower of thinner cells may have so many times as many. */
  private static final int ROOM = 5;

  /** The number of cells is taken to rise with the thinness to a power between these. */
  private static final double LEAST_POWER = 0.5;

  private static final double MOST_POWER = 1.5;

  /** The share of a tower's loss that may be given up too, for fewer cells. */
  private static final double GIVEN_UP = 0.125;

  private final Setting setting;
  private final List<double[]> seeds;
  private final int directions;
  private final int mostCells;

  private double slack = FIRST_SLACK;
  private int cells;
  private double lastSlack = FACTOR * FIRST_SLACK;
  private int lastUsed = 1;
  private boolean ended;

  /** How many cells all its towers have had. */
  long spent;

  /** About how much entropy its last tower has lost. */
  double loss = 1;

  Series(Setting setting, List<double[]> seeds, int directions, int mostCells) {
    this.setting = setting;
    this.seeds = seeds;
    this.directions = directions;
    this.mostCells = mostCells;
    this.cells = Math.min(FIRST_CELLS, mostCells);
  }

  boolean hasEnded() {
    return ended;
  }

  /** Grows and weighs the next tower. */
  Weighing next() {
    Tower tower = new Tower(setting, seeds, directions, new Grain(slack), cells);
    tower.grow();
    loss = Math.abs(tower.lostShare());
    spent += tower.isFull() ? cells : Math.max(tower.cells.size(), FIRST_CELLS / 10);
    boolean wantsCells = tower.isFull() && 2 * tower.unusedShare() > loss;
    if (wantsCells) {
      ended = cells == mostCells;
    } else {
      refine(tower.cells.size());
    }
    cells =
        (int)
            Math.min(
                mostCells,
                Math.max(cells, (long) (wantsCells ? FACTOR : ROOM) * tower.cells.size()));
    return new Weighing(tower.cells, GIVEN_UP * loss);
  }

  /** Thins the cells, but no more than their number allows, which rises with a power of that. */
  private void refine(int used) {
    double power =
        Math.max(
            LEAST_POWER,
            StrictMath.log((double) used / lastUsed) / StrictMath.log(lastSlack / slack));
    double factor =
        Math.min(
            FACTOR, StrictMath.pow((double) mostCells / used, 1 / Math.min(MOST_POWER, power)));
    lastUsed = used;
    lastSlack = slack;
    slack /= factor;
    ended = factor < LEAST_FACTOR || slack < LAST_SLACK;
  }
}
