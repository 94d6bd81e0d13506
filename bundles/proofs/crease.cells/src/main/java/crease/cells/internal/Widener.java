package crease.cells.internal;

/**
 * Widens polygons with whole coordinates until they hold the parts of images. Such vertices are
 * short decimals, and the exact check sees the very polygons that were searched.
 */
final class Widener {
  /** How a widening went. */
  enum Result {
    HELD,
    WIDENED,
    /** The hull would have reached further than the tolerance from both of the polygons joined. */
    REFUSED
  }

  /** A part must be inside by this share of the padding, which is still far more than rounding. */
  private static final double MARGIN = 1.0 / 20;

  /** A padding doubles after this many widenings of one polygon, so that creeping growth ends. */
  private static final int WIDENINGS_PER_DOUBLING = 16;

  /** Where hulls may stray, an edge may be dropped if that moves them by this share as much. */
  private static final double MOVE = 0.01;

  /** Rounding outwards pads by half a step on average, so little more is needed. */
  private static final double PADDING_PER_STEP = 1.0 / 8;

  /** Where along each edge of a hull its distance from the two polygons joined is measured. */
  private static final double[] SAMPLES = {0.5, 0.25, 0.75, 0.1, 0.9};

  private static final Polygon EMPTY = new Polygon();

  private final double step;
  private final double perStep;
  private final double firstPadding;
  private final double margin;
  private final double move;
  private final double tolerance;
  private final Hulls hulls = new Hulls();
  private final Polygon corners = new Polygon();
  private final Polygon hull = new Polygon();
  private final Polygon paddedPart = new Polygon();

  private Widener(double step, double padding, double move, double tolerance) {
    this.step = step;
    this.perStep = 1 / step;
    this.firstPadding = padding;
    this.margin = MARGIN * padding;
    this.move = move;
    this.tolerance = tolerance;
  }

  /**
   * A widener for the cells of one trap.
   *
   * @param padding how far beyond a part a polygon is widened at first
   * @param tolerance how far a hull may stray from what it joins; it may be infinite
   */
  static Widener of(double padding, double tolerance) {
    return new Widener(1, padding, Double.isFinite(tolerance) ? MOVE * tolerance : 0, tolerance);
  }

  /**
   * One whose vertices are multiples of a whole step. It refuses no hull, and drops each edge whose
   * loss moves a polygon out by less than a distance.
   */
  static Widener rounding(double step, double move) {
    return new Widener(step, step * PADDING_PER_STEP, move, Double.POSITIVE_INFINITY);
  }

  double padding() {
    return firstPadding;
  }

  /** Drops an edge outwards, if its neighbours meet near enough for that. */
  boolean drop(Polygon polygon, int edge) {
    return PolygonSimplifier.drop(polygon, edge, step);
  }

  /** Moves a vertex outwards to a point with so many digits fewer, if there is one beside it. */
  boolean shorten(Polygon polygon, int vertex, int digits) {
    return PolygonSimplifier.replace(
        polygon,
        vertex,
        vertex,
        polygon.x(vertex),
        polygon.y(vertex),
        step * StrictMath.pow(10, digits));
  }

  boolean holds(Polygon polygon, Polygon part) {
    return polygon.holds(part, margin);
  }

  /** Makes a polygon hold a part, after so many earlier widenings. */
  Result widen(Polygon polygon, Polygon part, int earlier) {
    double padding = Math.scalb(firstPadding, earlier / WIDENINGS_PER_DOUBLING);
    pad(part, polygon, padding, corners);
    if (corners.size() == 0) {
      return Result.HELD;
    }
    hulls.join(polygon, corners, hull);
    if (mayStray(polygon) && strays(polygon, part, padding)) {
      return Result.REFUSED;
    }
    PolygonSimplifier.simplify(hull, Math.max(2 * padding, move), step);
    polygon.copy(hull);
    return Result.WIDENED;
  }

  /**
   * Writes the outer corners of a square about each vertex of a part that a polygon does not hold.
   * The corners are numbered as the quadrants that the edges point to, so those that face outwards
   * run from the quadrant of the edge that comes in to that of the edge that goes out.
   */
  private void pad(Polygon part, Polygon polygon, double padding, Polygon padded) {
    padded.truncate(0);
    for (int i = 0; i < part.size(); i++) {
      if (polygon.holds(part.x(i), part.y(i), margin)) {
        continue;
      }
      boolean whole = part.size() < 3 || polygon.size() == 0;
      int first = quadrant(part, part.previous(i), i);
      int turns = whole ? 3 : (quadrant(part, i, part.next(i)) - first) & 3;
      for (int turn = 0; turn <= turns; turn++) {
        int corner = (first + turn) & 3;
        padded.add(
            outwards(part.x(i), corner < 2, padding),
            outwards(part.y(i), corner == 1 || corner == 2, padding));
      }
    }
  }

  /** The first multiple of the step that is a padding beyond a coordinate, upwards or downwards. */
  private double outwards(double coordinate, boolean up, double padding) {
    double steps = (coordinate + (up ? padding : -padding)) * perStep;
    return step * (up ? Math.ceil(steps) : Math.floor(steps));
  }

  private static int quadrant(Polygon polygon, int from, int to) {
    boolean right = polygon.x(to) > polygon.x(from);
    if (polygon.y(to) > polygon.y(from)) {
      return right ? 0 : 1;
    }
    return right ? 3 : 2;
  }

  private boolean mayStray(Polygon polygon) {
    return Double.isFinite(tolerance) && polygon.size() > 0 && !polygon.holds(corners, -tolerance);
  }

  private boolean strays(Polygon polygon, Polygon part, double padding) {
    paddedPart.truncate(0);
    for (int i = 0; i < hull.size(); i++) {
      double dx = hull.x(hull.next(i)) - hull.x(i);
      double dy = hull.y(hull.next(i)) - hull.y(i);
      for (int k = 0; k < SAMPLES.length && Math.abs(dx) + Math.abs(dy) > tolerance; k++) {
        double x = hull.x(i) + SAMPLES[k] * dx;
        double y = hull.y(i) + SAMPLES[k] * dy;
        if (!polygon.holds(x, y, -tolerance) && !padded(part, padding).holds(x, y, -tolerance)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The whole part with its padding, which is worked out when it is first needed. */
  private Polygon padded(Polygon part, double padding) {
    if (paddedPart.size() == 0) {
      pad(part, EMPTY, padding, paddedPart);
      hulls.join(paddedPart, EMPTY, paddedPart);
    }
    return paddedPart;
  }
}
