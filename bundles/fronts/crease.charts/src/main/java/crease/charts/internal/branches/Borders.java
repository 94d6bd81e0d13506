package crease.charts.internal.branches;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * Traces the borders between {@link Branches} in a rectangle, straight or curved, by marching
 * squares. In each square of a grid it joins the two places where one border crosses the sides. A
 * square in which borders meet is quartered.
 */
public final class Borders {
  private static final int SQUARES_A_SIDE = 120;
  private static final int QUARTERINGS = 4;

  /** Shifts the grid off the round numbers on which borders tend to lie, as a share of a square. */
  private static final double SHIFT_ACROSS = 0.381966;

  private static final double SHIFT_UP = 0.707107;

  /** Borders that cross more than this share of the squares would hide the picture. */
  private static final double DENSEST = 0.3;

  private final ToLongFunction<Point2D> branch;
  private final List<List<Point2D>> segments = new ArrayList<>();

  private record Square(double left, double right, double bottom, double top) {
    List<Square> quarters() {
      double x = left / 2 + right / 2;
      double y = bottom / 2 + top / 2;
      return List.of(
          new Square(left, x, bottom, y),
          new Square(x, right, bottom, y),
          new Square(left, x, y, top),
          new Square(x, right, y, top));
    }
  }

  private Borders(ToLongFunction<Point2D> branch) {
    this.branch = branch;
  }

  /** The borders as short segments; none if they are too dense to draw. */
  public static List<List<Point2D>> trace(ToLongFunction<Point2D> branch, Rectangle2D within) {
    Borders borders = new Borders(branch);
    List<Square> crossed = borders.crossedSquares(within);
    if (crossed.size() <= DENSEST * SQUARES_A_SIDE * SQUARES_A_SIDE) {
      crossed.forEach(square -> borders.join(square, QUARTERINGS));
    }
    return borders.segments;
  }

  private List<Square> crossedSquares(Rectangle2D within) {
    double[] xs = gridLines(within.getMinX(), within.getWidth(), SHIFT_ACROSS);
    double[] ys = gridLines(within.getMinY(), within.getHeight(), SHIFT_UP);
    long[][] corners = new long[xs.length][ys.length];
    List<Square> crossed = new ArrayList<>();
    for (int i = 0; i < xs.length; i++) {
      for (int j = 0; j < ys.length; j++) {
        long here = branch.applyAsLong(new Point2D.Double(xs[i], ys[j]));
        corners[i][j] = here;
        if (i > 0
            && j > 0
            && Stream.of(corners[i - 1][j], corners[i][j - 1], corners[i - 1][j - 1])
                .anyMatch(other -> other != here)) {
          crossed.add(new Square(xs[i - 1], xs[i], ys[j - 1], ys[j]));
        }
      }
    }
    return crossed;
  }

  private static double[] gridLines(double low, double length, double shift) {
    double[] lines = new double[SQUARES_A_SIDE + 2];
    for (int i = 0; i < lines.length; i++) {
      lines[i] = low + length * ((i - shift) / SQUARES_A_SIDE);
    }
    return lines;
  }

  private void join(Square square, int quarterings) {
    Map<List<Long>, List<Point2D>> crossings = new LinkedHashMap<>();
    for (double y : List.of(square.bottom(), square.top())) {
      cross(x -> new Point2D.Double(x, y), square.left(), square.right(), crossings);
    }
    for (double x : List.of(square.left(), square.right())) {
      cross(y -> new Point2D.Double(x, y), square.bottom(), square.top(), crossings);
    }
    if (quarterings > 0 && crossings.values().stream().anyMatch(ends -> ends.size() != 2)) {
      square.quarters().forEach(quarter -> join(quarter, quarterings - 1));
    } else {
      crossings.values().stream().filter(ends -> ends.size() == 2).forEach(segments::add);
    }
  }

  /** Files each place where a border crosses a side under the two branches that it parts. */
  private void cross(
      DoubleFunction<Point2D> side,
      double from,
      double to,
      Map<List<Long>, List<Point2D>> crossings) {
    for (Branches.Change change :
        Branches.changes(place -> branch.applyAsLong(side.apply(place)), from, to)) {
      List<Long> parted = Stream.of(change.before(), change.after()).sorted().toList();
      if (!parted.contains(Branches.UNDEFINED)) {
        crossings.computeIfAbsent(parted, key -> new ArrayList<>()).add(side.apply(change.from()));
      }
    }
  }
}
