package crease.cover;

import crease.exact.Rational;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What the covering for one claim puts into each of the {@link Cells} of a picture. */
final class Layer {
  private final Cells cells;

  /** For each cell, the share of it that has a fate. */
  private final Map<Fate, long[]> shares = new EnumMap<>(Fate.class);

  private final BitSet rims = new BitSet();
  private final int[] periods;
  private final Set<Integer> distinctPeriods = new TreeSet<>();
  private long boxes;
  private Rational proved = Rational.ZERO;
  private Rational outside = Rational.ZERO;

  Layer(Cells cells) {
    this.cells = cells;
    this.periods = new int[cells.count()];
  }

  /** Adds a part of the whole box that overlaps no earlier one. */
  void add(Part part) {
    long[] ofFate = shares.computeIfAbsent(part.fate(), any -> new long[cells.count()]);
    int period = part.period().orElse(0);
    cells.under(
        part.box(),
        (cell, share, rim) -> {
          ofFate[cell] += share;
          rims.set(cell, rim);
          periods[cell] = periods[cell] == 0 ? period : periods[cell];
        });
    part.period().ifPresent(distinctPeriods::add);
    if (part.fate() == Fate.PROVED) {
      boxes++;
      proved = proved.plus(cells.share(part.box()));
    } else if (part.fate() == Fate.OUTSIDE) {
      outside = outside.plus(cells.share(part.box()));
    }
  }

  boolean isEmpty() {
    return shares.isEmpty();
  }

  /** How many boxes are proved. */
  long boxes() {
    return boxes;
  }

  /** The share of the whole box that is proved. */
  Rational proved() {
    return proved;
  }

  /** Whether something is proved, and all the rest is outside the region. */
  boolean isComplete() {
    return boxes > 0 && proved.plus(outside).equals(Rational.ONE);
  }

  /** Whether all of a cell is proved, but for any part that is outside the region. */
  boolean proves(int cell) {
    long share = share(Fate.PROVED, cell);
    return share > 0 && share + share(Fate.OUTSIDE, cell) >= Cells.ALL;
  }

  /** The share that is proved of what is not outside the region; below 1 unless it is all. */
  float provedShare(int cell) {
    float share =
        (float) share(Fate.PROVED, cell) / Math.max(1, Cells.ALL - share(Fate.OUTSIDE, cell));
    return proves(cell) ? 1 : Math.min(share, Math.nextDown(1f));
  }

  boolean isOutside(int cell) {
    return share(Fate.OUTSIDE, cell) >= Cells.ALL;
  }

  boolean isMostly(Fate fate, int cell) {
    return share(fate, cell) > Cells.ALL / 2;
  }

  boolean hasRim(int cell) {
    return rims.get(cell);
  }

  /** The period of the first box with a proved cycle that met a cell, or 0. */
  int period(int cell) {
    return periods[cell];
  }

  /** The periods of all the proved cycles, in rising order. */
  List<Integer> periods() {
    return List.copyOf(distinctPeriods);
  }

  private long share(Fate fate, int cell) {
    long[] ofFate = shares.get(fate);
    return ofFate == null ? 0 : ofFate[cell];
  }
}
