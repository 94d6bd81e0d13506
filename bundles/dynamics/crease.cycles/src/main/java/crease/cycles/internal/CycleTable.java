package crease.cycles.internal;

import crease.figure.Table;
import java.util.List;
import java.util.stream.Stream;

/** A census as CSV: the cycles, then the degenerate words. A list is written as in JSON. */
record CycleTable(CycleRows census) implements Table {
  private static final List<String> COLUMNS =
      List.of("word", "period", "stable", "stability", "border", "extent", "multipliers", "points");
  private static final List<String> EXACT = List.of("x", "y", "trace", "determinant");

  @Override
  public List<String> columns() {
    return census.exact() ? Stream.concat(COLUMNS.stream(), EXACT.stream()).toList() : COLUMNS;
  }

  @Override
  public Stream<List<String>> rows() {
    List<String> columns = columns();
    return Stream.concat(census.cycles().stream(), census.degenerate().stream())
        .map(row -> columns.stream().map(name -> row.getOrDefault(name, "").toString()).toList());
  }
}
