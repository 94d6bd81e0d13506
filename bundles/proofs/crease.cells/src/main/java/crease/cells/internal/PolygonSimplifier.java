package crease.cells.internal;

/** Keeps polygons short by dropping edges outwards: the two neighbours are extended to meet. */
final class PolygonSimplifier {
  private static final int MOST_VERTICES = 24;
  private static final int FEWEST_VERTICES = 4;

  /** An edge is extended by less than this many times its length. */
  private static final double LONGEST_EXTENSION = 1e4;

  private PolygonSimplifier() {}

  /**
   * Drops from a polygon, whose coordinates are multiples of a whole step, the edges whose loss
   * moves it out by less than the tolerance, and the next cheapest ones if it has too many. It
   * holds all that it held before.
   */
  static void simplify(Polygon p, double tolerance, double step) {
    boolean dropped = true;
    while (dropped && p.size() > FEWEST_VERTICES) {
      int edge = cheapest(p, p.size() > MOST_VERTICES ? Double.MAX_VALUE : tolerance);
      dropped = edge >= 0 && drop(p, edge, step);
    }
  }

  /** The edge whose neighbours meet nearest to it, if that is within a limit; otherwise -1. */
  private static int cheapest(Polygon p, double limit) {
    int cheapest = -1;
    double least = limit;
    double beforeX = p.x(0) - p.x(p.size() - 1);
    double beforeY = p.y(0) - p.y(p.size() - 1);
    double dx = p.x(1) - p.x(0);
    double dy = p.y(1) - p.y(0);
    for (int edge = 0; edge < p.size(); edge++) {
      int end = p.next(edge);
      double afterX = p.x(p.next(end)) - p.x(end);
      double afterY = p.y(p.next(end)) - p.y(end);
      // The height of the meeting point above the edge is this product over this divisor.
      double product = (beforeX * dy - beforeY * dx) * (dx * afterY - dy * afterX);
      double divisor = (beforeX * afterY - beforeY * afterX) * (Math.abs(dx) + Math.abs(dy));
      if (divisor > 0 && product < least * divisor) {
        least = product / divisor;
        cheapest = edge;
      }
      beforeX = dx;
      beforeY = dy;
      dx = afterX;
      dy = afterY;
    }
    return cheapest;
  }

  /**
   * Puts in place of an edge a point of the lattice beside the meeting of its neighbours, and
   * inside neither. Returns false if there is none, as at a sharp tip.
   */
  static boolean drop(Polygon p, int start, double step) {
    int before = p.previous(start);
    int end = p.next(start);
    double extension = cross(p, start, end) / cross(p, before, end);
    if (!(extension > 0 && extension < LONGEST_EXTENSION)) {
      return false;
    }
    double nearX = p.x(start) + extension * (p.x(start) - p.x(before));
    double nearY = p.y(start) + extension * (p.y(start) - p.y(before));
    return replace(p, start, end, nearX, nearY, step);
  }

  /**
   * Replaces two neighbouring vertices, or one, by a corner of the lattice's square about a point.
   */
  static boolean replace(Polygon p, int start, int end, double nearX, double nearY, double step) {
    for (int corner = 0; corner < 4; corner++) {
      double x = step * (Math.floor(nearX / step) + corner % 2);
      double y = step * (Math.floor(nearY / step) + (corner < 2 ? 0 : 1));
      if (!p.turnsLeft(p.previous(start), start, x, y) && !p.turnsLeft(end, p.next(end), x, y)) {
        p.set(start, x, y);
        if (end != start) {
          p.remove(end);
        }
        removeDents(p);
        return true;
      }
    }
    return false;
  }

  /** A vertex that is rounded outwards can leave its neighbours inside the hull. */
  private static void removeDents(Polygon p) {
    int vertex = 0;
    while (vertex < p.size()) {
      int next = p.next(vertex);
      if (p.turnsLeft(p.previous(vertex), vertex, p.x(next), p.y(next))) {
        vertex++;
      } else {
        p.remove(vertex);
        vertex = 0;
      }
    }
  }

  /** The cross product of the edges that start at two vertices. */
  static double cross(Polygon p, int first, int second) {
    int a = p.next(first);
    int b = p.next(second);
    return (p.x(a) - p.x(first)) * (p.y(b) - p.y(second))
        - (p.y(a) - p.y(first)) * (p.x(b) - p.x(second));
  }
}
