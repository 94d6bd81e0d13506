package crease.cover;

import crease.cover.Colours.Meaning;
import crease.figure.Patch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A covering's picture as boxes, for formats that draw vectors. The proved boxes are drawn as they
 * are, if the layers have kept them. All else follows the cells.
 */
final class Patches {
  /** From the lowest to the highest. */
  private static final List<Meaning> ORDER =
      List.of(
          Meaning.OPEN,
          Meaning.DIVERGENT,
          Meaning.APERIODIC,
          Meaning.PERIODIC,
          Meaning.STABLE,
          Meaning.PROVED,
          Meaning.BOTH,
          Meaning.OUTSIDE);

  /** A proved share keeps its first seven bits, which is more than the ramp can show. */
  private static final int LEADING_BITS = 0xFFFF0000;

  /** A shade, or an amount on the ramp unless that is NaN. */
  private record Ink(Meaning meaning, float amount) implements Comparable<Ink> {
    private static final Comparator<Ink> LOWEST_FIRST =
        Comparator.<Ink>comparingInt(ink -> ORDER.indexOf(ink.meaning))
            .thenComparingDouble(ink -> Float.isNaN(ink.amount) ? -1 : ink.amount);

    @Override
    public int compareTo(Ink other) {
      return equals(other) ? 0 : LOWEST_FIRST.compare(this, other);
    }
  }

  private static final Ink GROUND = new Ink(Meaning.OPEN, Float.NaN);

  private final Colours colours;
  private final boolean ramp;
  private final boolean exact;
  private final Map<Ink, List<Patch.Box>> boxes = new TreeMap<>();

  private Patches(Colours colours, boolean ramp) {
    this.colours = colours;
    this.ramp = ramp;
    this.exact = colours.main().hasKeptAll() && colours.stable().hasKeptAll();
  }

  /**
   * The patches, in the order in which they are drawn.
   *
   * @param ramp whether the legend has one
   */
  static List<Patch> of(Colours colours, boolean ramp) {
    Patches patches = new Patches(colours, ramp);
    patches.addCells();
    if (patches.exact) {
      patches.addProved();
    }
    patches.boxes.replace(GROUND, List.of(new Patch.Box(0, 1, 0, 1)));
    return patches.boxes.entrySet().stream()
        .map(one -> patches.patch(one.getKey(), one.getValue()))
        .toList();
  }

  private Patch patch(Ink ink, List<Patch.Box> all) {
    boolean outlined = exact && ink.meaning() == Meaning.PROVED && colours.stable().boxes() == 0;
    return new Patch(Colours.shade(ink.meaning()), ink.amount(), all, outlined);
  }

  private void addProved() {
    colours
        .main()
        .kept()
        .values()
        .forEach(all -> boxesOf(new Ink(Meaning.PROVED, Float.NaN)).addAll(all));
    colours
        .stable()
        .kept()
        .forEach(
            (period, all) ->
                boxesOf(new Ink(Meaning.STABLE, ramp ? Colours.amountOfPeriod(period) : Float.NaN))
                    .addAll(all));
  }

  /**
   * A cell also gets the ink of each lower neighbour, beneath its own. Otherwise the ground would
   * show between two colours, where a viewer smooths their edges.
   */
  private void addCells() {
    int width = colours.cells().width();
    Ink[] inks = new Ink[colours.cells().count()];
    for (int cell = 0; cell < inks.length; cell++) {
      Ink ink = ink(cell);
      inks[cell] = cell > 0 && ink.equals(inks[cell - 1]) ? inks[cell - 1] : ink;
    }
    for (int cell = 0; cell < inks.length; cell++) {
      int x = cell % width;
      int[] neighbours = {
        cell - width, cell + width, x > 0 ? cell - 1 : -1, x < width - 1 ? cell + 1 : -1
      };
      addCell(cell, inks[cell]);
      for (int other : neighbours) {
        if (other >= 0 && other < inks.length && inks[other].compareTo(inks[cell]) < 0) {
          addCell(cell, inks[other]);
        }
      }
    }
  }

  /** Cells come row by row, so one may lengthen the last box of its ink, or be in it already. */
  private void addCell(int cell, Ink ink) {
    if (exact && (ink.meaning() == Meaning.PROVED || ink.meaning() == Meaning.STABLE)) {
      return;
    }
    List<Patch.Box> all = boxesOf(ink);
    Patch.Box box = colours.cells().box(cell);
    int last = all.size() - 1;
    if (last >= 0 && all.get(last).top() == box.top() && all.get(last).right() >= box.left()) {
      all.set(last, new Patch.Box(all.get(last).left(), box.right(), box.bottom(), box.top()));
    } else {
      all.add(box);
    }
  }

  private Ink ink(int cell) {
    float amount = ramp ? colours.amount(cell) : Float.NaN;
    if (colours.cells().isProjection()) {
      amount = Float.intBitsToFloat(Float.floatToIntBits(amount) & LEADING_BITS);
    }
    return new Ink(colours.meaning(cell), amount);
  }

  private List<Patch.Box> boxesOf(Ink ink) {
    return boxes.computeIfAbsent(ink, any -> new ArrayList<>());
  }
}
