package crease.cycles.internal;

import crease.cycles.CycleStudy;
import crease.figure.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A list of cycles as CSV: the cycles, the degenerate words, and the undecided ones. Points and
 * multipliers are written as in JSON.
 */
record CycleTable(CycleRows census) implements Table {
  private static final List<String> COLUMNS =
      List.of("word", "period", "stable", "stability", "border", "extent", "multipliers", "points");
  private static final List<String> PLANAR_EXACT = List.of("x", "y", "trace", "determinant");
  private static final List<String> DOUBTS = List.of("doubt", "near");
  private static final List<String> EXACT = List.of("point", "trace", "determinant", "polynomial");

  /** Only a list that may not be complete has this column, so it is false in every row. */
  private static final String COMPLETE = "complete";

  /**
   * The layouts are those of exact planar maps, other piecewise-linear maps, and nonlinear ones.
   */
  String format() {
    return "crease-cycles-" + (isPlanar() ? 1 : census.list().isNumerical() ? 3 : 2);
  }

  private boolean isPlanar() {
    return census.list() instanceof CycleStudy;
  }

  @Override
  public List<String> columns() {
    List<String> columns = new ArrayList<>(COLUMNS);
    if (!isPlanar()) {
      columns.addAll(DOUBTS);
    }
    if (census.list().isNumerical()) {
      columns.add(COMPLETE);
    }
    if (census.exact()) {
      columns.addAll(isPlanar() ? PLANAR_EXACT : EXACT);
    }
    return columns;
  }

  @Override
  public Stream<List<String>> rows() {
    List<String> columns = columns();
    return Stream.concat(
            Stream.concat(census.cycles().stream(), census.degenerate().stream()),
            census.undecided().stream())
        .map(
            row ->
                columns.stream()
                    .map(
                        name ->
                            row.getOrDefault(name, name.equals(COMPLETE) ? false : "").toString())
                    .toList());
  }
}
