package crease.certificate.polytope;

import crease.exact.Rational;

/**
 * Where a map tests the sign of an affine function. On the cube, that function differs from {@code
 * plane} by at most {@code width}, so the border may move and turn within a slab.
 */
public record Border(Row plane, Rational width) {
  /** Whether it is exactly one hyperplane, or nowhere. */
  public boolean isPlane() {
    return width.signum() == 0 && plane.entries().stream().anyMatch(entry -> entry.signum() != 0);
  }

  /** The inequality that holds wherever a point may be on one side, or on the border itself. */
  public Row side(boolean above) {
    return (above ? plane : plane.negate()).plus(width);
  }

  /** The same, charged to some work. */
  Row side(boolean above, Work work) {
    work.measure(plane.get(plane.size() - 1), width);
    return side(above);
  }
}
