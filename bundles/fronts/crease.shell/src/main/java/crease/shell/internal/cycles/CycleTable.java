package crease.shell.internal.cycles;

import crease.base.Interruption;
import crease.tables.TableWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A census as CSV: the cycles, then the degenerate words. A list is written as in JSON. */
final class CycleTable {
  private static final String FORMAT = "crease-cycles-1";
  private static final List<String> COLUMNS =
      List.of("word", "period", "stable", "stability", "border", "extent", "multipliers", "points");
  private static final List<String> EXACT = List.of("x", "y", "trace", "determinant");

  private CycleTable() {}

  static void write(CycleRows rows, OutputStream stream) throws IOException {
    List<String> columns = new ArrayList<>(COLUMNS);
    columns.addAll(rows.exact() ? EXACT : List.of());
    TableWriter table = TableWriter.versioned(stream, FORMAT, columns);
    for (List<Map<String, Object>> part : List.of(rows.cycles(), rows.degenerate())) {
      for (Map<String, Object> row : part) {
        Interruption.check();
        table.write(columns.stream().map(name -> row.getOrDefault(name, "").toString()).toList());
      }
    }
    table.flush();
  }
}
