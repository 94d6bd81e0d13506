package crease.cover;

import crease.exact.Rational;
import crease.figure.Patch;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What the covering for one claim puts into each of the {@link Cells} of a picture. */
final class Layer {
  /** With more proved boxes than this, the picture shows only the cells that they fill. */
  private static final int MOST_KEPT = 1_000_000;

  private final Cells cells;

  /** For each cell, the share of it that has a fate. */
  private final Map<Fate, long[]> shares = new EnumMap<>(Fate.class);

  private final Map<Integer, List<Patch.Box>> kept = new TreeMap<>();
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
        (cell, share) -> {
          ofFate[cell] += share;
          periods[cell] = periods[cell] == 0 ? period : periods[cell];
        });
    part.period().ifPresent(distinctPeriods::add);
    if (part.fate() == Fate.PROVED) {
      boxes++;
      keep(part, period);
      proved = proved.plus(cells.share(part.box()));
    } else if (part.fate() == Fate.OUTSIDE) {
      outside = outside.plus(cells.share(part.box()));
    }
  }

  private void keep(Part part, int period) {
    if (hasKeptAll()) {
      kept.computeIfAbsent(period, any -> new ArrayList<>()).add(cells.box(part.box()));
    } else {
      kept.clear();
    }
  }

  /** Whether it has each proved box. Those of a projection would overlap, and are not kept. */
  boolean hasKeptAll() {
    return boxes <= MOST_KEPT && !cells.isProjection();
  }

  /** The proved boxes, by the period of their cycle, or under 0. */
  Map<Integer, List<Patch.Box>> kept() {
    return kept;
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
