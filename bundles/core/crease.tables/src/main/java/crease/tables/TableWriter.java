package crease.tables;

import java.io.BufferedWriter;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/**
 * Writes clean CSV: UTF-8, commas, line feeds and one header. Text that a spreadsheet would run as
 * a formula gets an apostrophe in front.
 */
public final class TableWriter implements Flushable {
  private static final CSVFormat FORMAT = CSVFormat.RFC4180;
  private static final String FORMULA_STARTS = "=+-@＝＋－＠";
  private static final Pattern SIGNED_NUMBER =
      Pattern.compile("[-+]([\\d.,]*+([eE][-+]?\\d++)?(/\\d++)?|Infinity)");
  private static final String INPUT_PREFIX = "input_";

  private final Writer out;
  private final int width;

  /** The cells that end every row. */
  private final List<String> ending;

  /** Starts a table with its header. The stream is the caller's to close, after {@link #flush}. */
  public TableWriter(OutputStream stream, List<String> columns) throws IOException {
    this(stream, columns, List.of());
  }

  private TableWriter(OutputStream stream, List<String> columns, List<String> ending)
      throws IOException {
    this.out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    this.width = columns.size() - ending.size();
    this.ending = ending;
    print(columns, List.of());
  }

  /**
   * Starts a table whose last column, {@code format}, holds its format and version in every row.
   */
  public static TableWriter versioned(OutputStream stream, String format, List<String> columns)
      throws IOException {
    return new TableWriter(stream, beside(columns, List.of("format")), List.of(format));
  }

  /**
   * The columns of a table that carries a user's columns beside its own. Its own keep their names;
   * a user's column of such a name, in any letter case, gets {@code input_} in front until it is
   * unique.
   */
  public static List<String> beside(List<String> carried, List<String> own) {
    Set<String> reserved = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    reserved.addAll(own);
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.addAll(own);
    taken.addAll(carried);
    List<String> columns = new ArrayList<>();
    for (String column : carried) {
      String name = column;
      while (reserved.contains(column) && !taken.add(name)) {
        name = INPUT_PREFIX + name;
      }
      columns.add(name);
    }
    columns.addAll(own);
    return List.copyOf(columns);
  }

  /**
   * Adds a row.
   *
   * @throws IllegalArgumentException unless there is one cell for each column
   */
  public void write(List<String> cells) throws IOException {
    if (cells.size() != width) {
      throw new IllegalArgumentException(cells.size() + " cells for " + width + " columns");
    }
    print(cells, ending);
  }

  private void print(List<String> cells, List<String> last) throws IOException {
    for (int i = 0; i < cells.size(); i++) {
      FORMAT.print(asText(cells.get(i)), out, i == 0);
    }
    for (String cell : last) {
      FORMAT.print(cell, out, false);
    }
    out.write('\n');
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  private static String asText(String cell) {
    String start = cell.trim();
    boolean formula =
        !start.isEmpty()
            && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0
            && !SIGNED_NUMBER.matcher(start).matches();
    return formula ? "'" + cell : cell;
  }
}
