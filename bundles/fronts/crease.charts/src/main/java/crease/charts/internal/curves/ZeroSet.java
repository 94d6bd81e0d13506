package crease.charts.internal.curves;

import crease.base.Interruption;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;

/**
 * Traces where a function on the unit square passes through zero, by marching squares. Each change
 * of sign is narrowed down by bisection, and is dropped if it turns out to be a pole or a jump. The
 * function is NaN where it is undefined.
 */
final class ZeroSet {
  private static final int CELLS = 400;

  /** The grid overhangs the square by this odd share of a cell, so its lines miss round numbers. */
  private static final double OVERHANG = 0.381966;

  private static final int BISECTIONS = 30;

  /** A step that keeps more than this share of its height through all bisections is no zero. */
  private static final double JUMP = 0.25;

  /** A cell must be so many doubles wide for rounding not to look like a jump. */
  private static final int LEAST_DOUBLES_IN_CELL = 16;

  private record Sample(double x, double y, double value) {
    boolean isDefined() {
      return !Double.isNaN(value);
    }

    boolean isNegative() {
      return value < 0;
    }
  }

  private final DoubleBinaryOperator function;

  /** The zeros on the edges of cells, each with the one or two that it is joined to. */
  private final Map<Point2D, List<Point2D>> joined = new LinkedHashMap<>();

  private ZeroSet(DoubleBinaryOperator function) {
    this.function = function;
  }

  /** Whether doubles are fine enough for a side of the square to run between these values. */
  static boolean resolves(double from, double to) {
    double step = Math.ulp(Math.max(Math.abs(from), Math.abs(to)));
    return Math.abs(to - from) > LEAST_DOUBLES_IN_CELL * CELLS * step;
  }

  /** The polylines, which reach a little beyond the square. */
  static List<List<Point2D>> of(DoubleBinaryOperator function) {
    ZeroSet set = new ZeroSet(function);
    Sample[] below = set.row(0);
    for (int row = 1; row <= CELLS + 1; row++) {
      Interruption.check();
      Sample[] above = set.row(row);
      for (int i = 0; i <= CELLS; i++) {
        set.cross(below[i], below[i + 1], above[i], above[i + 1]);
      }
      below = above;
    }
    return set.polylines();
  }

  private Sample[] row(int row) {
    Sample[] samples = new Sample[CELLS + 2];
    for (int i = 0; i < samples.length; i++) {
      // The two overhangs differ, so that the diagonal misses the corners of cells.
      samples[i] = sample((i - OVERHANG) / CELLS, (row - OVERHANG / 2) / CELLS);
    }
    return samples;
  }

  private Sample sample(double x, double y) {
    return new Sample(x, y, function.applyAsDouble(x, y));
  }

  private Sample between(Sample one, Sample other) {
    return sample((one.x() + other.x()) / 2, (one.y() + other.y()) / 2);
  }

  /** Joins the zeros on the edges of a cell, the nearest two first. */
  private void cross(Sample lowLeft, Sample lowRight, Sample highLeft, Sample highRight) {
    List<Point2D> zeros = new ArrayList<>();
    zero(lowLeft, lowRight).ifPresent(zeros::add);
    zero(lowRight, highRight).ifPresent(zeros::add);
    zero(highLeft, highRight).ifPresent(zeros::add);
    zero(lowLeft, highLeft).ifPresent(zeros::add);
    while (zeros.size() > 1) {
      int nearest = 0;
      for (int i = 1; i < zeros.size(); i++) {
        nearest = gapAfter(i, zeros) < gapAfter(nearest, zeros) ? i : nearest;
      }
      Point2D one = zeros.remove(nearest);
      Point2D other = zeros.remove(nearest % zeros.size());
      joined.computeIfAbsent(one, any -> new ArrayList<>()).add(other);
      joined.computeIfAbsent(other, any -> new ArrayList<>()).add(one);
    }
  }

  private static double gapAfter(int index, List<Point2D> round) {
    return round.get(index).distance(round.get((index + 1) % round.size()));
  }

  /** The zero on an edge, or on the part of it where the function is defined. */
  private Optional<Point2D> zero(Sample from, Sample to) {
    if (!from.isDefined() && !to.isDefined()) {
      return Optional.empty();
    }
    Sample one = from.isDefined() ? from : lastDefined(to, from);
    Sample other = to.isDefined() ? to : lastDefined(from, to);
    if (one.isNegative() == other.isNegative()) {
      return Optional.empty();
    }
    double height = Math.abs(one.value() - other.value());
    for (int i = 0; i < BISECTIONS; i++) {
      Sample middle = between(one, other);
      if (!middle.isDefined()) {
        return Optional.empty();
      }
      if (middle.isNegative() == one.isNegative()) {
        one = middle;
      } else {
        other = middle;
      }
    }
    return Math.abs(one.value() - other.value()) < JUMP * height
        ? Optional.of(new Point2D.Double(one.x(), one.y()))
        : Optional.empty();
  }

  private Sample lastDefined(Sample defined, Sample undefined) {
    Sample inside = defined;
    Sample outside = undefined;
    for (int i = 0; i < BISECTIONS; i++) {
      Sample middle = between(inside, outside);
      if (middle.isDefined()) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  /** Walks along the joins: first from the ends of open curves, and then round the closed ones. */
  private List<List<Point2D>> polylines() {
    List<Point2D> ends = joined.keySet().stream().filter(at -> next(at).size() == 1).toList();
    return Stream.concat(ends.stream(), joined.keySet().stream())
        .map(this::walk)
        .filter(line -> line.size() > 1)
        .toList();
  }

  /** Uses up the joins that it follows. */
  private List<Point2D> walk(Point2D start) {
    List<Point2D> line = new ArrayList<>(List.of(start));
    for (Point2D at = start; !next(at).isEmpty(); ) {
      Point2D to = next(at).remove(0);
      next(to).remove(at);
      line.add(to);
      at = to;
    }
    return line;
  }

  private List<Point2D> next(Point2D zero) {
    return joined.getOrDefault(zero, List.of());
  }
}
