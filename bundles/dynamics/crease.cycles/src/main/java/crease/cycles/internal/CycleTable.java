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

  /** The first layout is that of exact planar maps, and the second that of all others. */
  String format() {
    return isPlanar() ? "crease-cycles-1" : "crease-cycles-2";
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
        .map(row -> columns.stream().map(name -> row.getOrDefault(name, "").toString()).toList());
  }
}
