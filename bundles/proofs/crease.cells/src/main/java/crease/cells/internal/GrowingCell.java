package crease.cells.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A cell while it grows. Its vertices are whole numbers, in a unit about a billionth of the
 * attractor's size. They are thus short decimals, and the exact check sees the very polygons that
 * were searched.
 */
final class GrowingCell {
  private static final double PADDING = 1000;

  /** A part must be this far inside: far more than rounding, and far less than the padding. */
  private static final double MARGIN = 50;

  /** The padding doubles after this many updates, so that creeping growth ends. */
  private static final int UPDATES_PER_DOUBLING = 16;

  /** Where along each edge of a hull its distance from the two polygons joined is measured. */
  private static final double[] SAMPLES = {0.5, 0.25, 0.75, 0.1, 0.9};

  private static final double[] EMPTY = {};

  private final String word;
  private final @Nullable GrowingCell[] next;
  private double[] polygon = EMPTY;
  private int updates;

  GrowingCell(String word, int pieces) {
    this.word = word;
    this.next = new GrowingCell[pieces];
  }

  String word() {
    return word;
  }

  int piece() {
    return word.charAt(word.length() - 1);
  }

  double[] polygon() {
    return polygon;
  }

  /** The cell that takes this one's image in a piece. */
  @Nullable GrowingCell next(int piece) {
    return next[piece];
  }

  void link(int piece, GrowingCell cell) {
    next[piece] = cell;
  }

  List<GrowingCell> successors() {
    return Stream.of(next).filter(Objects::nonNull).toList();
  }

  boolean holds(double[] part) {
    for (int i = 0; i < part.length; i += 2) {
      if (!Polygons.holds(polygon, part[i], part[i + 1], MARGIN)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Grows to the convex hull of this cell and a padded part. Returns false, unchanged, if that hull
   * would reach further than the tolerance from both of them.
   */
  boolean absorb(double[] part, double tolerance) {
    double padding = Math.scalb(PADDING, updates / UPDATES_PER_DOUBLING);
    double[] hull = paddedHull(polygon, part, padding);
    if (Double.isFinite(tolerance) && strays(hull, paddedHull(EMPTY, part, padding), tolerance)) {
      return false;
    }
    polygon = PolygonSimplifier.simplify(hull, 2 * padding);
    updates++;
    return true;
  }

  private boolean strays(double[] hull, double[] part, double tolerance) {
    for (int i = 0, before = hull.length - 2; i < hull.length; before = i, i += 2) {
      double dx = hull[i] - hull[before];
      double dy = hull[i + 1] - hull[before + 1];
      for (int k = 0; k < SAMPLES.length && Math.abs(dx) + Math.abs(dy) > tolerance; k++) {
        double x = hull[before] + SAMPLES[k] * dx;
        double y = hull[before + 1] + SAMPLES[k] * dy;
        if (!Polygons.holds(polygon, x, y, -tolerance) && !Polygons.holds(part, x, y, -tolerance)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The hull of a polygon and of a square about each point that it does not hold. */
  private static double[] paddedHull(double[] base, double[] part, double padding) {
    double[] points = Arrays.copyOf(base, base.length + 4 * part.length);
    int size = base.length;
    for (int i = 0; i < part.length; i += 2) {
      if (!Polygons.holds(base, part[i], part[i + 1], MARGIN)) {
        for (int corner = 0; corner < 4; corner++) {
          points[size++] = Math.rint(part[i] + (corner < 2 ? -padding : padding));
          points[size++] = Math.rint(part[i + 1] + (corner % 2 == 0 ? -padding : padding));
        }
      }
    }
    return Polygons.hull(points, size);
  }
}
