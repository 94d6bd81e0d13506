package crease.diagrams;

import java.util.ArrayList;
import java.util.List;

/** The rows of a table in which a column for each variable stands between others. */
final class Rows {
  /** The column that every versioned table ends with. */
  private static final String FORMAT = "format";

  private Rows() {}

  /** The names. A variable that has the name of another column, such as n, is variable.n. */
  static List<String> header(List<String> before, List<String> variables, List<String> after) {
    List<String> names =
        variables.stream()
            .map(
                name ->
                    before.contains(name) || after.contains(name) || name.equals(FORMAT)
                        ? "variable." + name
                        : name)
            .toList();
    return row(before, names, after);
  }

  static List<String> row(List<String> before, List<?> values, List<String> after) {
    List<String> row = new ArrayList<>(before);
    values.forEach(value -> row.add(value.toString()));
    row.addAll(after);
    return row;
  }
}
