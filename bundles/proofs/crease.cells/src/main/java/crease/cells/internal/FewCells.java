package crease.cells.internal;

import crease.base.Interruption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Merges cells for as long as the trap still serves. Pairs that lie most nearly in one place are
 * tried first: many at a time while that succeeds, and fewer after a failure.
 */
final class FewCells {
  /** Each cell is paired with so many of the nearest cells of its piece. */
  private static final int PARTNERS = 6;

  /** The search ends once the traps that it has tried have so many cells in all. */
  private static final int MOST_WORK = 100_000;

  /** Even the smallest trap counts as so many cells. */
  private static final int LEAST_WORK = 50;

  private record Pair(int early, int late, double distance) {}

  private final Predicate<SettledCells> serves;
  private int work;

  private FewCells(Predicate<SettledCells> serves) {
    this.serves = serves;
  }

  static SettledCells of(SettledCells cells, Predicate<SettledCells> serves) {
    FewCells search = new FewCells(serves);
    SettledCells fewest = cells;
    for (SettledCells next = search.pass(cells);
        next.size() < fewest.size();
        next = search.pass(next)) {
      fewest = next;
    }
    return fewest;
  }

  /** Goes once through the pairs. The first attempt merges them all. */
  private SettledCells pass(SettledCells cells) {
    List<Pair> pairs = pairs(cells.cells());
    Merger kept = new Merger(cells);
    SettledCells fewest = cells;
    int batch = pairs.size();
    while (!pairs.isEmpty() && work < MOST_WORK) {
      Interruption.check();
      List<Pair> tried = pairs.subList(0, Math.min(batch, pairs.size()));
      Merger trial = kept.copy();
      tried.forEach(pair -> trial.join(pair.early(), pair.late()));
      Optional<SettledCells> merged = trial.settled().filter(serves);
      work += Math.max(LEAST_WORK, trial.size());
      if (merged.isPresent()) {
        kept = trial;
        fewest = merged.get();
        batch = 2 * tried.size();
        pairs.removeIf(pair -> trial.areJoined(pair.early(), pair.late()));
      } else if (tried.size() > 1) {
        batch = tried.size() / 2;
      } else {
        Merger now = kept;
        Pair failed = tried.get(0);
        batch = 1;
        pairs.removeIf(pair -> isSame(pair, failed, now));
      }
    }
    return fewest;
  }

  /** Whether two pairs ask for the same, after the mergers so far. */
  private static boolean isSame(Pair a, Pair b, Merger merger) {
    return (merger.areJoined(a.early(), b.early()) && merger.areJoined(a.late(), b.late()))
        || (merger.areJoined(a.early(), b.late()) && merger.areJoined(a.late(), b.early()));
  }

  private static List<Pair> pairs(List<GrowingCell> cells) {
    Comparator<Pair> nearestFirst = Comparator.comparingDouble(Pair::distance);
    List<Pair> pairs = new ArrayList<>();
    for (GrowingCell cell : cells) {
      cells.subList(0, cell.index).stream()
          .filter(other -> other.piece() == cell.piece())
          .map(other -> new Pair(other.index, cell.index, cell.bounds().distance(other.bounds())))
          .sorted(nearestFirst)
          .limit(PARTNERS)
          .forEach(pairs::add);
    }
    pairs.sort(nearestFirst);
    return pairs;
  }
}
