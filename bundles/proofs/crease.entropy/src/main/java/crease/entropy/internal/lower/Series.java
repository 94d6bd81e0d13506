package crease.entropy.internal.lower;

/** Ever finer towers whose cells are stretched in so many directions. */
final class Series {
  private static final double FIRST_SLACK = 0.03;
  private static final double LAST_SLACK = 1e-12;
  private static final int FIRST_CELLS = 1500;

  /** From one tower to the next, the cells get so many times thinner, or more numerous. */
  private static final int STEP = 3;

  /**
   * A step to the loss that is wanted may be this long. One that is shorter is not worth a tower.
   */
  private static final int LONGEST_STEP = 6;

  private static final double SHORTEST_STEP = 1.5;

  /** A loss below this falls about in proportion to the slack. */
  private static final double SMALL_LOSS = 0.1;

  /** The cells are taken to multiply by this power of a step, and have room for a higher one. */
  private static final double LIKELY_POWER = 1.1;

  private static final double ROOM_POWER = 1.7;

  /** A full tower wants more cells, and not thinner ones, if that is this share of its loss. */
  private static final double WANTING = 0.65;

  /** The share of a tower's loss that may be given up too, for fewer cells. */
  private static final double GIVEN_UP = 0.125;

  /**
   * It ends after so many towers in a row have won back less than this share of their loss. On a
   * box, thinner cells stop helping once the parameters blur them more.
   */
  private static final int MOST_IDLE = 2;

  private static final double LEAST_GAIN = 0.05;

  /**
   * Weak chaos in narrow bands is drowned by the paths that pass the cycles between them. So if a
   * slack this fine shows no entropy, every other tower starts from cells of only so many slacks.
   */
  private static final double FINE = 1e-3;

  private static final double SHORT_SEED = 10;

  /** A bound of more numbers than this might be past the limit on the size of a certificate. */
  private static final int MOST_NUMBERS = 1_500_000;

  /** A cell's slabs take about this times the square of the directions. */
  private static final int PER_SLABS = 6;

  private final Setting setting;
  private final Seeds seeds;
  private final int directions;
  private final int mostCells;

  private double slack = FIRST_SLACK;
  private double room = FIRST_CELLS;
  private double rate = 1;
  private int idle;
  private boolean seedsAreShort;
  private boolean ended;

  /** How many cells all its towers have had. */
  long spent;

  /** About how much entropy its last tower has lost. */
  double loss = 1;

  Series(Setting setting, Seeds seeds, int directions, int mostCells) {
    this.setting = setting;
    this.seeds = seeds;
    this.directions = directions;
    int n = setting.dimension();
    this.mostCells =
        Math.min(mostCells, MOST_NUMBERS / (n * (n + 1) + PER_SLABS * directions * directions));
  }

  boolean hasEnded() {
    return ended || idle == MOST_IDLE;
  }

  /**
   * Grows and weighs the next tower.
   *
   * @param wanted the loss at which the one after it should aim
   */
  Weighing next(double wanted) {
    int allowed = (int) Math.min(room, mostCells);
    Tower tower = new Tower(setting, directions, new Grain(slack), allowed);
    if (seedsAreShort) {
      seeds.bulk().forEach(point -> tower.seed(point, SHORT_SEED * slack));
    } else {
      seeds.all().forEach(point -> tower.seed(point, 1));
    }
    tower.grow();
    int used = tower.isFull() ? allowed : Math.max(tower.cells.size(), FIRST_CELLS / 10);
    spent += used;
    loss = Math.max(0, tower.lostShare());
    Weighing weighing = new Weighing(tower.cells, GIVEN_UP * loss);
    idle =
        rate > 1 && weighing.rate() < rate * (1 + LEAST_GAIN * Math.min(loss, rate - 1))
            ? idle + 1
            : 0;
    rate = Math.max(rate, weighing.rate());
    seedsAreShort ^= rate == 1 && slack < FINE;
    if (tower.isFull() && tower.unusedShare() > WANTING * loss) {
      room = (double) STEP * allowed;
      ended = allowed == mostCells;
    } else {
      double step =
          Math.min(
              stepTowards(wanted), StrictMath.pow((double) mostCells / used, 1 / LIKELY_POWER));
      slack /= step;
      room = Math.max(room, used * StrictMath.pow(step, ROOM_POWER));
      ended = step < SHORTEST_STEP || slack < LAST_SLACK;
    }
    return weighing;
  }

  private double stepTowards(double wanted) {
    return loss < SMALL_LOSS && loss < LONGEST_STEP * wanted ? Math.max(2, loss / wanted) : STEP;
  }
}
