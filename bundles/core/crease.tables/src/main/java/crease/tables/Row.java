package crease.tables;

import java.util.List;
import java.util.Optional;

/**
 * A row of a user's table.
 *
 * @param line the line of the file on which it starts, counted from 1
 * @param cells one for each column, without surrounding space
 * @param problem why the cells cannot be trusted, if they cannot
 */
public record Row(long line, List<String> cells, Optional<String> problem) {
  public Row {
    cells = List.copyOf(cells);
  }
}
