package crease.certificate.polytope;

import crease.exact.Rational;
import java.util.List;

/**
 * Where a map tests the sign of a function. At the points that come to the test, that function
 * differs from {@code plane} by at most {@code width}, so the border may move, turn and bend within
 * a slab.
 *
 * @param seam whether the map tests nothing here, and the border only divides a piece into tiles
 * @param frame see {@link Piece#frame}; it holds the points that come to the test
 */
public record Border(Row plane, Rational width, boolean seam, List<Row> frame) {
  public Border {
    frame = List.copyOf(frame);
  }

  /** A test that is enclosed on the whole cube. */
  public Border(Row plane, Rational width) {
    this(plane, width, false, List.of());
  }

  public static Border seam(Row plane) {
    return new Border(plane, Rational.ZERO, true, List.of());
  }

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
