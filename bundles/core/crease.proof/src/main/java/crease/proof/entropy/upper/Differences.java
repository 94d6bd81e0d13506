package crease.proof.entropy.upper;

import crease.exact.interval.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The steps of the difference v of two orbits that take the same windows. By the mean value
 * theorem, each multiplies v by a matrix within the ranges of the derivative on a window's box.
 * Each axis has a unit of its own, and v is taken to be at most 1 in those.
 */
final class Differences {
  private static final int BALANCING_ROUNDS = 5;

  /** Keeps the units apart by no more than entries of this size call for. */
  private static final double SLIGHT = 0.1;

  private final int n;
  private final double[] units;

  Differences(Windows windows, int variables) {
    this.n = variables;
    this.units = balance(meanSizes(windows.longest()));
  }

  /** The steps along some windows. Where v has surely shrunk, so have the errors. */
  List<Step> along(List<Windows.Window> windows) {
    List<Step> steps = new ArrayList<>();
    List<Range> box = Collections.nCopies(n, Range.UNIT);
    for (Windows.Window window : windows) {
      List<Linear> next = new ArrayList<>();
      for (int a = 0; a < n; a++) {
        next.add(row(window.derivative(), a, box));
      }
      steps.add(Step.of(box, List.of(), next));
      box = image(next, box);
    }
    return steps;
  }

  /** One coordinate of the next v. Where the derivative has no bound, it may be anything. */
  private Linear row(Optional<Range[][]> derivative, int a, List<Range> box) {
    if (derivative.isEmpty()) {
      return Linear.within(Range.UNIT, n);
    }
    double[] slopes = new double[n];
    Range rest = Range.ZERO;
    for (int b = 0; b < n; b++) {
      Range entry = derivative.get()[a][b].times(Range.of(units[b])).over(Range.of(units[a]));
      slopes[b] = entry.middle();
      rest = rest.plus(entry.minus(Range.of(slopes[b])).times(box.get(b)));
    }
    return new Linear(slopes, rest);
  }

  /** Every box is symmetric about 0, and within the cube. */
  private List<Range> image(List<Linear> next, List<Range> box) {
    List<Range> image = new ArrayList<>();
    for (Linear row : next) {
      Range values = row.rest();
      for (int b = 0; b < n; b++) {
        values = values.plus(Range.of(row.slopes()[b]).times(box.get(b)));
      }
      image.add(Range.UNIT.times(Range.of(Math.min(1, values.magnitude()))));
    }
    return image;
  }

  private double[][] meanSizes(List<Windows.Window> windows) {
    double[][] sizes = new double[n][n];
    for (Range[][] matrix : windows.stream().flatMap(one -> one.derivative().stream()).toList()) {
      for (int a = 0; a < n; a++) {
        for (int b = 0; b < n; b++) {
          sizes[a][b] += matrix[a][b].magnitude() / windows.size();
        }
      }
    }
    return sizes;
  }

  /** Units in which each row of a matrix is about as large as its column. Any would be sound. */
  private double[] balance(double[][] sizes) {
    double[] scales = new double[n];
    Arrays.fill(scales, 1);
    for (int turn = 0; turn < BALANCING_ROUNDS * n; turn++) {
      int a = turn % n;
      double row = SLIGHT;
      double column = SLIGHT;
      for (int b = 0; b < n; b++) {
        row += a == b ? 0 : sizes[a][b] * scales[b] / scales[a];
        column += a == b ? 0 : sizes[b][a] * scales[a] / scales[b];
      }
      scales[a] *= Math.sqrt(row / column);
    }
    return scales;
  }
}
