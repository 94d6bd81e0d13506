package crease.proof.entropy.upper;

import crease.exact.interval.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;

/**
 * A change of one coordinate, so that boxes lie along a border. Formulas often depend on the
 * function that they test, and a slanted strip fills little of an upright box. Any slant is sound.
 *
 * @param axis the coordinate that changes
 * @param row its upright value, as a function of the slanted coordinates
 */
record Slant(int axis, List<Double> row) {
  /** The change after which one coordinate follows a function. The new cube holds the old. */
  static Slant along(Linear function, int variables) {
    double[] slopes = function.slopes();
    int axis = 0;
    for (int a = 0; a < variables; a++) {
      axis = Math.abs(slopes[a]) > Math.abs(slopes[axis]) ? a : axis;
    }
    List<Double> row = new ArrayList<>();
    Range width = Range.ZERO;
    for (int a = 0; a < variables; a++) {
      row.add(slopes[axis] == 0 ? (a == axis ? -1.0 : 0.0) : -slopes[a] / slopes[axis]);
      width = width.plus(Range.of(row.get(a)).abs());
    }
    row.set(axis, width.high());
    return new Slant(axis, row);
  }

  /** The upright coordinates of a slanted point, in any arithmetic. */
  <T> List<T> upright(List<T> point, BiFunction<T, Range, T> times, BinaryOperator<T> plus) {
    T sum = times.apply(point.get(axis), Range.of(row.get(axis)));
    return with(point, others(sum, point, 1, times, plus));
  }

  /** The slanted coordinates of an upright point. */
  <T> List<T> slanted(List<T> point, BiFunction<T, Range, T> times, BinaryOperator<T> plus) {
    T rest = others(point.get(axis), point, -1, times, plus);
    return with(point, times.apply(rest, Range.ONE.over(Range.of(row.get(axis)))));
  }

  /** The two faces of an upright box that are not faces of the slanted one about it. */
  List<Linear> faces(List<Range> upright, int coordinates) {
    double[] rising = new double[coordinates];
    double[] falling = new double[coordinates];
    for (int a = 0; a < row.size(); a++) {
      rising[a] = row.get(a);
      falling[a] = -row.get(a);
    }
    Range values = upright.get(axis);
    return List.of(
        new Linear(rising, Range.of(-values.low())), new Linear(falling, Range.of(values.high())));
  }

  private <T> T others(
      T first, List<T> point, int sign, BiFunction<T, Range, T> times, BinaryOperator<T> plus) {
    T sum = first;
    for (int a = 0; a < row.size(); a++) {
      if (a != axis && row.get(a) != 0) {
        sum = plus.apply(sum, times.apply(point.get(a), Range.of(sign * row.get(a))));
      }
    }
    return sum;
  }

  private <T> List<T> with(List<T> point, T value) {
    List<T> changed = new ArrayList<>(point);
    changed.set(axis, value);
    return changed;
  }
}
