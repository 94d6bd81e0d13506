package crease.figure;

import java.util.List;

/**
 * Boxes of a {@link Plane} that have one colour, and do not overlap each other.
 *
 * @param shade an index into the shades of the legend
 * @param amount a finite amount on the legend's ramp, which then gives the colour, or NaN
 * @param outlined whether the edges of each box are drawn, where it is large enough to show them
 */
public record Patch(int shade, float amount, List<Box> boxes, boolean outlined) {
  /** A rectangle, in shares of the plane's frame: from 0 at its low ends to 1 at its high ends. */
  public record Box(double left, double right, double bottom, double top) {}

  public Patch {
    boxes = List.copyOf(boxes);
  }
}
