package crease.plane.internal;

import crease.figure.Selection;
import crease.model.Assignment;
import crease.model.MapFamily;
import crease.model.Parameter;
import crease.model.ParameterBox;
import crease.sweep.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;

/**
 * The maps in view: one or two parameters range over the viewport, and the others are fixed.
 *
 * @param familyWords the command-line arguments that select the family
 * @param box the viewport's ranges, and one value of each other parameter
 */
record ParameterSlice(
    MapFamily family, List<String> familyWords, Viewport viewport, ParameterBox box) {
  /** The last level of detail whose every point a {@link crease.sweep.Canvas} draws. */
  static final int FINEST = 6;

  /** Each level of detail halves the cells of the one before. These counts keep decimals short. */
  private static final List<Integer> FIRST_CELLS = List.of(25, 16);

  /** The slice through a selection, or through its middle if that is a box. */
  static ParameterSlice through(Selection selection, Viewport viewport) {
    return new ParameterSlice(
        selection.family(),
        selection.familyWords(),
        viewport,
        viewport.over(selection.box().exactCentre()));
  }

  /** The grid at a level of detail, from 0 on. */
  Grid grid(int level) {
    return Grid.of(family, assignments(box, place -> place == 0 ? columns(level) : rows(level)));
  }

  int columns(int level) {
    return (FIRST_CELLS.get(0) << level) + 1;
  }

  int rows(int level) {
    return viewport.up().isPresent() ? (FIRST_CELLS.get(1) << level) + 1 : 1;
  }

  /** The size of a level's grid, as a figure's note gives it. */
  String size(int level) {
    return columns(level) + (viewport.up().isPresent() ? " × " + rows(level) : "");
  }

  /** A point's number in the grid of a level that has it, where the last parameter runs fastest. */
  int number(GridPoint point, int level) {
    List<String> order = family.parameters().stream().map(Parameter::name).toList();
    int across = order.indexOf(viewport.across().name());
    return viewport.up().filter(up -> order.indexOf(up.name()) > across).isPresent()
        ? point.column(level) * rows(level) + point.row(level)
        : point.row(level) * columns(level) + point.column(level);
  }

  /** The grid of one of its points. */
  Grid grid(ParameterBox point) {
    return Grid.of(family, assignments(point, place -> 1));
  }

  /**
   * Whether another lies in the same parameter plane, perhaps with other ranges or swapped axes.
   */
  boolean isCoplanar(ParameterSlice other) {
    return family.equals(other.family)
        && Set.copyOf(viewport.names()).equals(Set.copyOf(other.viewport.names()))
        && viewport.over(other.box).equals(box);
  }

  private List<Assignment> assignments(ParameterBox values, Function<Integer, Integer> count) {
    List<Assignment> all = new ArrayList<>();
    for (Assignment one : values.assignments()) {
      int place = viewport.names().indexOf(one.name());
      all.add(
          place < 0
              ? one
              : new Assignment(one.name(), one.range(), OptionalInt.of(count.apply(place))));
    }
    return all;
  }
}
