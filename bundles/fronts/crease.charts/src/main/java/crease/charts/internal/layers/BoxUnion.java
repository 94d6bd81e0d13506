package crease.charts.internal.layers;

import crease.figure.Patch;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The boundary of a union of boxes that do not overlap. It turns just at those points that are a
 * corner of an odd number of boxes, and along any line such points are the ends of its edges, two
 * by two.
 */
final class BoxUnion {
  private static final Comparator<Point2D> BY_ROWS =
      Comparator.comparingDouble(Point2D::getY).thenComparingDouble(Point2D::getX);

  private BoxUnion() {}

  /** Closed polygons, which give the union when they are filled by the even-odd rule. */
  static List<List<Point2D>> boundary(List<Patch.Box> boxes) {
    List<Point2D> turns = turns(boxes);
    int[] vertical = verticalPartners(turns);
    List<List<Point2D>> polygons = new ArrayList<>();
    BitSet used = new BitSet();
    for (int start = 0; start < turns.size(); start = used.nextClearBit(start)) {
      List<Point2D> polygon = new ArrayList<>();
      for (int at = start; !used.get(at); at = vertical[horizontalPartner(at)]) {
        for (int end : new int[] {at, horizontalPartner(at)}) {
          used.set(end);
          polygon.add(turns.get(end));
        }
      }
      polygons.add(polygon);
    }
    return polygons;
  }

  /** The points at which the boundary turns, row by row. */
  private static List<Point2D> turns(List<Patch.Box> boxes) {
    NavigableSet<Point2D> odd = new TreeSet<>(BY_ROWS);
    for (Patch.Box box : boxes) {
      for (double x : new double[] {box.left(), box.right()}) {
        for (double y : new double[] {box.bottom(), box.top()}) {
          Point2D corner = new Point2D.Double(x, y);
          if (!odd.remove(corner)) {
            odd.add(corner);
          }
        }
      }
    }
    return List.copyOf(odd);
  }

  private static int horizontalPartner(int turn) {
    return turn ^ 1;
  }

  /** For each turn, the one at the other end of its vertical edge. */
  private static int[] verticalPartners(List<Point2D> turns) {
    // The sort is stable, so each column stays in the order of its rows.
    List<Integer> byColumns =
        IntStream.range(0, turns.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> turns.get(i).getX()))
            .toList();
    int[] partners = new int[turns.size()];
    for (int i = 0; i < partners.length; i++) {
      partners[byColumns.get(i)] = byColumns.get(i ^ 1);
    }
    return partners;
  }
}
