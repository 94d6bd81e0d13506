package crease.charts.internal.views;

import crease.orbits.Position;
import crease.orbits.Window;
import java.awt.geom.Point2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.data.Range;

/** Hands the geometry of estimates to a drawing. */
final class Positions {
  private Positions() {}

  static Point2D place(Position z) {
    return new Point2D.Double(z.x(), z.y());
  }

  static List<Point2D> place(List<Position> positions) {
    return positions.stream().map(Positions::place).toList();
  }

  static Plane plane(Window window) {
    return new Plane(
        new Range(window.left(), window.right()), new Range(window.bottom(), window.top()));
  }

  /** The range of some values with a margin. Where they are all alike, it is about their size. */
  static Range range(DoubleStream values) {
    DoubleSummaryStatistics all =
        values.filter(v -> Math.abs(v) < Plane.FARTHEST).summaryStatistics();
    double size = Math.max(Math.abs(all.getMin()), Math.abs(all.getMax()));
    if (all.getCount() == 0 || size < Double.MIN_NORMAL) {
      return new Range(-1, 1);
    }
    double length = all.getMax() - all.getMin();
    double margin = length > 1e-9 * size ? 0.04 * length : size / 2;
    return new Range(all.getMin() - margin, all.getMax() + margin);
  }
}
