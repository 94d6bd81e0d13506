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

  /** The least rectangle about both. */
  Bounds with(Bounds other) {
    return new Bounds(
        Math.min(left, other.left),
        Math.max(right, other.right),
        Math.min(bottom, other.bottom),
        Math.max(top, other.top));
  }

  /** The longer of its sides. */
  double size() {
    return Math.max(right - left, top - bottom);
  }

  /** How far its four sides are from those of another, in all. */
  double distance(Bounds other) {
    return Math.abs(left - other.left)
        + Math.abs(right - other.right)
        + Math.abs(bottom - other.bottom)
        + Math.abs(top - other.top);
  }

  /** How far a point is outside it, along both axes in all. */
  double distance(double x, double y) {
    return Math.max(0, Math.max(left - x, x - right)) + Math.max(0, Math.max(bottom - y, y - top));
  }

  /** How far apart two are along an axis; not positive if they meet. */
  double gap(Bounds other) {
    return Math.max(
        Math.max(left - other.right, other.left - right),
        Math.max(bottom - other.top, other.bottom - top));
  }
}
