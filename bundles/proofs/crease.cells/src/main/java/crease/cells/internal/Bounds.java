package crease.cells.internal;

/** The least upright rectangle about a polygon. */
record Bounds(double left, double right, double bottom, double top) {
  /** For a polygon that is not empty. */
  static Bounds of(Polygon polygon) {
    double left = polygon.x(0);
    double right = left;
    double bottom = polygon.y(0);
    double top = bottom;
    for (int i = 1; i < polygon.size(); i++) {
      left = Math.min(left, polygon.x(i));
      right = Math.max(right, polygon.x(i));
      bottom = Math.min(bottom, polygon.y(i));
      top = Math.max(top, polygon.y(i));
    }
    return new Bounds(left, right, bottom, top);
  }

  /** How far apart two are along an axis; not positive if they meet. */
  double gap(Bounds other) {
    return Math.max(
        Math.max(left - other.right, other.left - right),
        Math.max(bottom - other.top, other.bottom - top));
  }
}
