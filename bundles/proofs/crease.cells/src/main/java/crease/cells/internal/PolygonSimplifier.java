package crease.cells.internal;

/** Keeps polygons short by dropping edges outwards: the two neighbours are extended to meet. */
final class PolygonSimplifier {
  private static final int MOST_VERTICES = 24;

  private PolygonSimplifier() {}

  /**
   * A polygon with whole coordinates, without the edges whose loss moves it out by less than the
   * tolerance, and without the next cheapest ones if it has too many.
   */
  static double[] simplify(double[] polygon, double tolerance) {
    double[] simple = polygon;
    while (simple.length > 8) {
      int cheapest = -1;
      double least = simple.length > 2 * MOST_VERTICES ? Double.MAX_VALUE : tolerance;
      for (int edge = 0; edge < simple.length; edge += 2) {
        double height = height(simple, edge);
        if (height < least) {
          least = height;
          cheapest = edge;
        }
      }
      if (cheapest < 0) {
        break;
      }
      simple = drop(simple, cheapest);
    }
    return simple.length == polygon.length ? polygon : Polygons.hull(simple, simple.length);
  }

  /** How far from an edge its neighbours meet; infinite if they do not. */
  private static double height(double[] p, int edge) {
    int before = previous(p, edge);
    int after = next(p, edge);
    double turn = cross(p, before, after);
    double length = Math.abs(p[after] - p[edge]) + Math.abs(p[after + 1] - p[edge + 1]);
    return turn > 0
        ? cross(p, edge, after) / turn * cross(p, before, edge) / length
        : Double.POSITIVE_INFINITY;
  }

  private static double[] drop(double[] p, int edge) {
    int before = previous(p, edge);
    int after = next(p, edge);
    double extension = cross(p, edge, after) / cross(p, before, after);
    double[] shorter = new double[p.length - 2];
    shorter[0] = Math.rint(p[edge] + extension * (p[edge] - p[before]));
    shorter[1] = Math.rint(p[edge + 1] + extension * (p[edge + 1] - p[before + 1]));
    for (int i = 2, from = next(p, after); i < shorter.length; i += 2, from = next(p, from)) {
      shorter[i] = p[from];
      shorter[i + 1] = p[from + 1];
    }
    return shorter;
  }

  /** The cross product of the edges that start at two vertices. */
  private static double cross(double[] p, int first, int second) {
    int a = next(p, first);
    int b = next(p, second);
    return (p[a] - p[first]) * (p[b + 1] - p[second + 1])
        - (p[a + 1] - p[first + 1]) * (p[b] - p[second]);
  }

  private static int next(double[] p, int vertex) {
    return vertex + 2 == p.length ? 0 : vertex + 2;
  }

  private static int previous(double[] p, int vertex) {
    return (vertex == 0 ? p.length : vertex) - 2;
  }
}
