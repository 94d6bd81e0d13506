package crease.sweep;

import crease.base.BadInputException;
import crease.base.Names;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A lattice of exact points, with an axis for each parameter of a family in the family's order.
 * Points are numbered from 0 as nested loops would meet them: the last axis varies fastest.
 */
public final class Grid {
  /** The most points of a grid. */
  public static final long MOST_POINTS = 100_000_000_000L;

  private final List<Axis> axes;
  private final List<IntToDoubleFunction> rounded;
  private final long[] strides;
  private final long points;

  private Grid(List<Axis> axes) {
    this.axes = List.copyOf(axes);
    this.rounded = axes.stream().map(Axis::rounded).toList();
    this.strides = new long[axes.size()];
    long product = 1;
    for (int k = axes.size() - 1; k >= 0; k--) {
      strides[k] = product;
      if (axes.get(k).count() > MOST_POINTS / product) {
        throw new BadInputException(
            "the grid has more than " + MOST_POINTS + " points; give smaller counts");
      }
      product *= axes.get(k).count();
    }
    this.points = product;
  }

  /** As {@link #of}, from typed words such as {@code tauL=0:2:501}. */
  public static Grid parse(MapFamily family, List<String> words) {
    return of(family, words.stream().map(Assignment::parse).toList());
  }

  /**
   * The grid of some assignments, with presets for what they leave out.
   *
   * @throws BadInputException if a parameter is unknown, repeated or missing, if a range has no
   *     count, or if there are more than {@link #MOST_POINTS}
   */
  public static Grid of(MapFamily family, List<Assignment> assignments) {
    ParameterBox box = ParameterBox.of(family, assignments);
    Map<String, Integer> counts = new HashMap<>();
    for (Assignment assignment : assignments) {
      if (assignment.count().isEmpty() && !assignment.isSingle()) {
        throw new BadInputException(
            assignment + " has no count of grid points; add one, as in " + assignment + ":101");
      }
      counts.put(assignment.name(), assignment.count().orElse(1));
    }
    return new Grid(
        box.assignments().stream()
            .map(
                one ->
                    new Axis(
                        one.name(), one.range(), counts.getOrDefault(one.name(), 1), one.formula()))
            .toList());
  }

  public List<Axis> axes() {
    return axes;
  }

  /** The axes that have more than one value. */
  public List<Axis> swept() {
    return axes.stream().filter(axis -> axis.count() > 1).toList();
  }

  /**
   * The axis of a parameter.
   *
   * @throws BadInputException if there is no such parameter
   */
  public Axis axis(String name) {
    return axes.get(indexOf(name));
  }

  /** How many points there are. */
  public long points() {
    return points;
  }

  /** The box that the points span. */
  public ParameterBox box() {
    return ParameterBox.of(axes.stream().map(Axis::whole).toList());
  }

  /** Whether no fixed value is irrational. */
  public boolean isRational() {
    return axes.stream().allMatch(axis -> axis.formula().isEmpty());
  }

  /** The point of this number. A value that is not rational is enclosed. */
  public ParameterBox point(long number) {
    Objects.checkIndex(number, points);
    List<Assignment> values = new ArrayList<>();
    for (int k = 0; k < axes.size(); k++) {
      values.add(axes.get(k).at(position(k, number)));
    }
    return ParameterBox.of(values);
  }

  /** Where the point of this number lies along the axis of this index. */
  int position(int axis, long number) {
    return (int) (number / strides[axis] % axes.get(axis).count());
  }

  /** The nearest doubles to one parameter's values at some consecutive points. */
  double[] doubles(String name, long first, int length) {
    int k = indexOf(name);
    IntToDoubleFunction value = rounded.get(k);
    int count = axes.get(k).count();
    long repeats = count == 1 ? points : strides[k];
    double[] values = new double[length];
    int position = position(k, first);
    long left = repeats - first % repeats;
    for (int i = 0; i < length; left = repeats) {
      double current = value.applyAsDouble(position);
      if (left == 1) {
        values[i++] = current;
      } else {
        int end = (int) Math.min(length, i + left);
        Arrays.fill(values, i, end, current);
        i = end;
      }
      position = position + 1 == count ? 0 : position + 1;
    }
    return values;
  }

  private int indexOf(String name) {
    for (int k = 0; k < axes.size(); k++) {
      if (axes.get(k).name().equals(name)) {
        return k;
      }
    }
    throw Names.unknown("parameter", name, axes.stream().map(Axis::name).toList());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Grid grid && axes.equals(grid.axes);
  }

  @Override
  public int hashCode() {
    return axes.hashCode();
  }

  /** The words that a user would type for this grid. */
  @Override
  public String toString() {
    return axes.stream().map(Axis::toString).collect(Collectors.joining(" "));
  }
}
