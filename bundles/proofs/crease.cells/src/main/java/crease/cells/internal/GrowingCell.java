package crease.cells.internal;

import crease.exact.AffineMap;
import crease.exact.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cell while it grows. */
final class GrowingCell {
  private final String word;
  private final List<GrowingCell> namesakes;
  private final @Nullable GrowingCell[] next;
  private final Polygon polygon = new Polygon();
  private int widenings;

  // What has been worked out from the polygon as it is now.
  private @Nullable Bounds bounds;
  private @Nullable List<Point> vertices;

  /** Whether it has grown since its image was last taken. */
  boolean changed;

  /** Its place among the cells of a trap that has settled; -1 until then. */
  int index = -1;

  /** An empty cell, which joins the others of its word. */
  GrowingCell(String word, List<GrowingCell> namesakes, int pieces) {
    this.word = word;
    this.namesakes = namesakes;
    this.next = new GrowingCell[pieces];
    namesakes.add(this);
  }

  /** A cell of a given shape, which remembers only its piece. */
  static GrowingCell of(int piece, Polygon polygon, int pieces) {
    GrowingCell cell = new GrowingCell(String.valueOf((char) piece), new ArrayList<>(), pieces);
    cell.reshape(polygon);
    return cell;
  }

  String word() {
    return word;
  }

  /** All the cells of its word. */
  List<GrowingCell> namesakes() {
    return namesakes;
  }

  int piece() {
    return word.charAt(word.length() - 1);
  }

  Polygon polygon() {
    return polygon;
  }

  /** The cell that takes this one's image in a piece. */
  @Nullable GrowingCell next(int piece) {
    return next[piece];
  }

  void link(int piece, @Nullable GrowingCell cell) {
    next[piece] = cell;
  }

  List<GrowingCell> successors() {
    List<GrowingCell> successors = new ArrayList<>(next.length);
    for (GrowingCell cell : next) {
      if (cell != null) {
        successors.add(cell);
      }
    }
    return successors;
  }

  /** Its vertices exactly, under a map that is the same at each call. */
  List<Point> vertices(AffineMap outward) {
    if (vertices == null) {
      Point[] points = new Point[polygon.size()];
      Arrays.setAll(points, i -> outward.apply(Point.of((long) polygon.x(i), (long) polygon.y(i))));
      vertices = List.of(points);
    }
    return vertices;
  }

  Bounds bounds() {
    if (bounds == null) {
      bounds = Bounds.of(polygon);
    }
    return bounds;
  }

  Widener.Result absorb(Polygon part, Widener widener) {
    Widener.Result result = widener.widen(polygon, part, widenings);
    if (result == Widener.Result.WIDENED) {
      widenings++;
      forget();
    }
    return result;
  }

  void reshape(Polygon other) {
    polygon.copy(other);
    forget();
  }

  private void forget() {
    bounds = null;
    vertices = null;
  }
}
