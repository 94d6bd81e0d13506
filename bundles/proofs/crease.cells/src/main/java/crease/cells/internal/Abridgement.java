package crease.cells.internal;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Makes a trap quicker to write down and to check: it merges cells, and gives them fewer vertices
 * with fewer digits. The graph gets no new path, so growth along it is as it was.
 */
final class Abridgement {
  /** The lengths of word that merged cells share, from the boldest attempt on. */
  private static final int[] SHARED = {1, 3, 6};

  /** How far an edge may be moved out at the first attempt, relative to the attractor's size. */
  private static final double WIDEST = 0.02;

  /** Each further attempt moves edges by this many times less. */
  private static final double NARROWING = 2;

  /** Vertices are rounded to a step that goes into that distance at least this many times. */
  private static final double STEPS_PER_MOVE = 10;

  private Abridgement() {}

  /** A short form of a trap. Cells are merged only if the result still serves. */
  static SettledCells of(SettledCells cells, TrapStart start, Predicate<SettledCells> serves) {
    return coarsened(merged(cells, start, serves), WIDEST * start.size(), start.padding() / 2);
  }

  private static SettledCells merged(
      SettledCells cells, TrapStart start, Predicate<SettledCells> serves) {
    Widener widener = Widener.of(start.padding(), Double.POSITIVE_INFINITY);
    int tried = 0;
    for (int shared : SHARED) {
      int[] classes = Mergers.classes(cells, shared);
      int count = Arrays.stream(classes).max().orElseThrow() + 1;
      if (count > tried && count < cells.size()) {
        Regrowth merged = new Regrowth(cells, classes, widener);
        if (merged.settles() && serves.test(merged.settled())) {
          return merged.settled();
        }
      }
      tried = count;
    }
    return cells;
  }

  /**
   * The same cells with fewer vertices and digits, for which edges move out by up to a distance.
   */
  static SettledCells coarsened(SettledCells cells, double widest, double narrowest) {
    int[] apart = IntStream.range(0, cells.size()).toArray();
    for (double move = widest; move > narrowest; move /= NARROWING) {
      int digits = (int) StrictMath.log10(Math.max(1, move / STEPS_PER_MOVE));
      Regrowth coarse =
          new Regrowth(cells, apart, Widener.rounding(StrictMath.pow(10, digits), move));
      if (coarse.settles()) {
        return coarse.trimmed();
      }
    }
    return cells;
  }
}
