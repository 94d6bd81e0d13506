package crease.entropy.internal.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the largest cell that an image crosses. Cells of about one size share a k-d tree. */
final class CellIndex {
  private static final int LEAF = 16;

  /** So many likely cells of each size are tried, and each try costs as much as so many looks. */
  private static final int MOST_TRIES = 64;

  private static final int LOOKS_PER_TRY = 20;

  /** A cell is as a rule no larger than an image that crosses it, but a bent one may be. */
  private static final double LARGEST_SHARE = 1.25;

  /** By the binary exponent of the size. */
  private final NavigableMap<Integer, Node> trees = new TreeMap<>();

  private long looks;

  /** How much work its searches have been, in looks at a cell. */
  long looks() {
    return looks;
  }

  void add(Cell cell) {
    trees.computeIfAbsent(Math.getExponent(cell.size), any -> new Node(cell.place)).add(cell);
  }

  /**
   * The slab for the largest cell, of about a least size or more.
   *
   * @throws ArithmeticException if the image is flat
   */
  Optional<Part.Slab> largest(Image image, double least) {
    int most = Math.getExponent(LARGEST_SHARE * image.size);
    double[][] footprint = image.footprint().toArray(double[][]::new);
    for (Node tree :
        trees
            .subMap(Math.min(Math.getExponent(least), most), true, most, true)
            .descendingMap()
            .values()) {
      List<Cell> likely = new ArrayList<>();
      tree.collect(footprint, likely);
      likely.sort(Comparator.comparingDouble(cell -> -cell.size));
      for (Cell cell : likely.subList(0, Math.min(MOST_TRIES, likely.size()))) {
        looks += LOOKS_PER_TRY;
        Optional<Outline> slab = image.slabFor(cell);
        if (slab.isPresent()) {
          return Optional.of(new Part.Slab(slab.get(), cell));
        }
      }
    }
    return Optional.empty();
  }

  /** Some cells, or else two nodes that divide them; and the box that holds their places. */
  private final class Node {
    private final double[] lows;
    private final double[] highs;
    private final List<Cell> cells = new ArrayList<>();

    /** The places of those cells, one after another, where they are quick to read. */
    private double[] places = {};

    private int axis;
    private double divide;
    private @Nullable Node below;
    private @Nullable Node above;

    Node(double[] place) {
      this.lows = place.clone();
      this.highs = place.clone();
    }

    void add(Cell cell) {
      for (int a = 0; a < lows.length; a++) {
        lows[a] = Math.min(lows[a], cell.place[a]);
        highs[a] = Math.max(highs[a], cell.place[a]);
      }
      if (below != null && above != null) {
        (cell.place[axis] < divide ? below : above).add(cell);
        return;
      }
      places = Arrays.copyOf(places, places.length + lows.length);
      System.arraycopy(cell.place, 0, places, cells.size() * lows.length, lows.length);
      cells.add(cell);
      if (cells.size() % LEAF == 0) {
        split();
      }
    }

    /** In the middle of the longest side, unless all its cells have one place. */
    private void split() {
      for (int a = 0; a < lows.length; a++) {
        axis = highs[a] - lows[a] > highs[axis] - lows[axis] ? a : axis;
      }
      divide = (lows[axis] + highs[axis]) / 2;
      if (lows[axis] < divide) {
        cells.sort(Comparator.comparingDouble(cell -> cell.place[axis]));
        below = new Node(cells.get(0).place);
        above = new Node(cells.get(cells.size() - 1).place);
        cells.forEach(this::add);
        cells.clear();
        places = new double[0];
      }
    }

    void collect(double[][] footprint, List<Cell> found) {
      for (double[] bound : footprint) {
        double most = bound[lows.length];
        for (int a = 0; a < lows.length; a++) {
          most += bound[a] * (bound[a] > 0 ? highs[a] : lows[a]);
        }
        if (most < 0) {
          return;
        }
      }
      if (below != null && above != null) {
        below.collect(footprint, found);
        above.collect(footprint, found);
      }
      looks += cells.size();
      for (int i = 0; i < cells.size(); i++) {
        if (holds(footprint, places, i * lows.length) && holds(footprint, cells.get(i))) {
          found.add(cells.get(i));
        }
      }
    }
  }

  private static boolean holds(double[][] footprint, Cell cell) {
    for (double[] corner : cell.corners) {
      if (!holds(footprint, corner, 0)) {
        return false;
      }
    }
    return true;
  }

  /** Whether it holds the point whose coordinates begin at a place of an array. */
  private static boolean holds(double[][] footprint, double[] coordinates, int from) {
    for (double[] bound : footprint) {
      double value = bound[bound.length - 1];
      for (int a = 0; a < bound.length - 1; a++) {
        value += bound[a] * coordinates[from + a];
      }
      if (value < 0) {
        return false;
      }
    }
    return true;
  }
}
