package crease.orbits;

import crease.base.BadInputException;
import crease.exact.Interval;
import crease.figure.Extent;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A rectangle of the phase plane. */
public record Window(double left, double right, double bottom, double top) {
  static final double THINNEST = 1e-12;
  private static final double FARTHEST = 1e305;

  /**
   * Checks that doubles can resolve it.
   *
   * @throws BadInputException if a side is reversed, too short or too long
   */
  public Window {
    if (!spans(left, right) || !spans(bottom, top)) {
      throw new BadInputException(
          "each side of a window must run from low to high, within 1e305, and be longer than"
              + " 1e-12 of its ends");
    }
  }

  /**
   * The rectangle about some points in units. No side is much shorter than a thousandth of their
   * size; where they all line up, the side across is as long as the side along, or as a unit.
   *
   * @param margin what is added at each end of a side, as a share of it
   */
  public static Window around(List<Position> points, double margin) {
    DoubleSummaryStatistics xs = points.stream().mapToDouble(Position::x).summaryStatistics();
    DoubleSummaryStatistics ys = points.stream().mapToDouble(Position::y).summaryStatistics();
    double size = points.stream().mapToDouble(Position::size).reduce(1, Math::max);
    double width = xs.getMax() - xs.getMin();
    double height = ys.getMax() - ys.getMin();
    double dx = width > 1e-3 * size ? margin * width : Math.max(size, height) / 2;
    double dy = height > 1e-3 * size ? margin * height : Math.max(size, width) / 2;
    return new Window(xs.getMin() - dx, xs.getMax() + dx, ys.getMin() - dy, ys.getMax() + dy);
  }

  /**
   * The rectangle of a {@code --window}.
   *
   * @throws BadInputException if that has no range up
   */
  public static Window of(Extent extent) {
    Interval across = extent.across();
    Interval up = extent.up().orElseThrow(() -> Extent.noRectangle(extent.toString()));
    return new Window(
        across.low().toDouble(),
        across.high().toDouble(),
        up.low().toDouble(),
        up.high().toDouble());
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return top - bottom;
  }

  /** The point at these shares of the width and the height, from the bottom left. */
  public Position at(double across, double up) {
    return new Position(left + across * width(), bottom + up * height());
  }

  /** The distance of its farthest corner from the origin, in the maximum norm. */
  public double size() {
    return Math.max(at(0, 0).size(), at(1, 1).size());
  }

  /** This window under a positive change of scale. */
  public Window times(double factor) {
    return new Window(left * factor, right * factor, bottom * factor, top * factor);
  }

  private static boolean spans(double low, double high) {
    double size = Math.max(Math.abs(low), Math.abs(high));
    return size < FARTHEST && high - low > THINNEST * size;
  }
}
