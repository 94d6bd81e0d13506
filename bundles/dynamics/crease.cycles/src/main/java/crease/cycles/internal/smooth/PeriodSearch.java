package crease.cycles.internal.smooth;

import crease.base.Interruption;
import java.util.Optional;

/** Tries guesses at the cycles of one period after another, until they bring nothing new. */
public final class PeriodSearch {
  /** Each cycle that is found earns so many more vain guesses: the more, the rarer is the last. */
  private static final int GUESSES_PER_CYCLE = 20;

  /** A guess of more than this period times the squared dimension counts as several. */
  private static final int SMALL = 100;

  /** A period is given up after so many proofs have failed, as they do on a continuum. */
  private static final int MOST_FAILURES = 100;

  private final Seeds seeds;
  private final ProvedCycles found;
  private final int dimension;
  private final int patience;

  /**
   * A search that has not begun.
   *
   * @param patience after how many vain guesses in a row a period with no cycles is left
   */
  public PeriodSearch(EnclosedMap map, Territory territory, int patience) {
    this.seeds = new Seeds(territory);
    this.found = new ProvedCycles(map, territory);
    this.dimension = map.dimension();
    this.patience = patience;
  }

  /** Seeks at most so many cycles of a period, and says whether it came to the end of them. */
  public boolean exhausts(int period, int most) {
    int weight = 1 + period * dimension * dimension / SMALL;
    int failures = found.failures();
    int count = 0;
    int vain = 0;
    for (int turn = 0; vain < patience + GUESSES_PER_CYCLE * count; turn++) {
      Interruption.check();
      if (count >= most || found.failures() - failures >= MOST_FAILURES) {
        return false;
      }
      Optional<EnclosedCycle> cycle = found.add(seeds.next(period, turn));
      cycle.map(EnclosedCycle::points).ifPresent(seeds::learn);
      count += cycle.isPresent() ? 1 : 0;
      vain = cycle.isPresent() ? 0 : vain + weight;
    }
    return true;
  }

  public ProvedCycles found() {
    return found;
  }
}
