package crease.tables;

import crease.base.BadInputException;
import crease.base.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The points of a curve, in a CSV file as a person or a program saved it. It has two columns of
 * numbers, or else a header that names the two to use. A blank row or a missing value breaks the
 * line.
 */
public final class PointTable {
  private static final Pattern MISSING =
      Pattern.compile("(?i)|[-+]?(nan|inf|infinity)|na|#?n/a|null|none|missing");

  /** In Crease's own tables, a new line starts where one of these columns changes. */
  private static final List<String> PART_COLUMNS =
      List.of("curve", "polyline", "part", "series", "word", "kind");

  private final Path file;
  private final char separator;

  /** The rows above the first that has two numbers, and that one and the rest. */
  private final List<Row> head;

  private final List<Row> body;

  private PointTable(Path file, NumberRows all) {
    this.file = file;
    this.separator = all.separator();
    this.head = all.rows().subList(0, all.first());
    this.body = all.rows().subList(all.first(), all.rows().size());
  }

  /**
   * Reads a file.
   *
   * @throws BadInputException if it cannot be read, has no row of two numbers, or passes a limit
   */
  public static PointTable read(Path file) throws IOException {
    PointTable table = new PointTable(file, NumberRows.read(file));
    if (table.numericColumns().size() == 2 && table.widest() == 2) {
      // Its faults do not depend on what the columns are to be called, so they are found now.
      table.lines(List.of(), List.of());
    }
    return table;
  }

  /** Whether a column has one of the first names, and another one of the second. */
  public boolean hasColumns(List<String> xNames, List<String> yNames) {
    return header(xNames, yNames).isPresent();
  }

  /**
   * The unbroken runs of points. Each row has two cells, x and y, with decimal points.
   *
   * @param xNames what the column of x may be called
   * @throws BadInputException if the two columns cannot be told, or a row is faulty
   */
  public List<List<Row>> lines(List<String> xNames, List<String> yNames) {
    Optional<Row> header =
        header(xNames, yNames)
            .or(() -> head.stream().filter(PointTable::isText).reduce((above, row) -> row));
    List<Integer> columns = columns(header, xNames, yNames);
    List<Integer> parts =
        PART_COLUMNS.stream()
            .flatMapToInt(name -> position(header, List.of(name)).stream())
            .boxed()
            .toList();
    List<Row> rows = rowsUnder(header, columns);
    DecimalMarks marks = new DecimalMarks(separator);
    rows.forEach(row -> cells(row, columns).forEach(marks::learn));
    List<List<Row>> lines = new ArrayList<>();
    Optional<List<String>> part = Optional.empty();
    for (Row row : rows) {
      List<String> cells = cells(row, columns);
      if (header.map(one -> cells(one, columns)).equals(Optional.of(cells))
          || cells.stream().anyMatch(MISSING.asMatchPredicate())) {
        part = Optional.empty();
        continue;
      }
      if (!part.equals(Optional.of(cells(row, parts)))) {
        lines.add(new ArrayList<>());
        part = Optional.of(cells(row, parts));
      }
      lines.get(lines.size() - 1).add(point(row, cells, marks));
    }
    return lines;
  }

  /** The rows of points and breaks. One with a single number may stand above those with two. */
  private List<Row> rowsUnder(Optional<Row> header, List<Integer> columns) {
    long top = header.map(Row::line).orElse(0L);
    List<Row> rows = new ArrayList<>(head.stream().filter(row -> row.line() > top).toList());
    rows.addAll(body);
    rows.removeIf(PointTable::isRemark);
    // A file whose line ends were doubled has a blank row after every other, the header too.
    boolean spaced =
        header.isPresent()
            && IntStream.range(0, rows.size()).allMatch(i -> i % 2 == 1 || isFiller(rows.get(i)));
    rows.removeIf(row -> spaced && cells(row, columns).equals(List.of("", "")));
    return rows;
  }

  private Row point(Row row, List<String> cells, DecimalMarks marks) {
    for (String cell : cells) {
      if (!NumberRows.isNumber(cell)) {
        throw fault(row, Names.quote(cell) + " is no number");
      }
      if (marks.isAmbiguous(cell)) {
        throw fault(row, Names.quote(cell) + " is ambiguous; use decimal points throughout");
      }
    }
    if (NumberRows.numeric(row).size() > numericColumns().size() && width(row) > widest()) {
      throw fault(row, "more numbers than columns; write decimal points, not commas");
    }
    return new Row(row.line(), cells.stream().map(DecimalMarks::clean).toList(), Optional.empty());
  }

  private List<Integer> columns(Optional<Row> header, List<String> xNames, List<String> yNames) {
    OptionalInt x = position(header, xNames);
    OptionalInt y = position(header, yNames);
    List<Integer> numeric = numericColumns();
    if (x.isPresent() && y.isPresent() && width(body.get(0)) <= header.get().cells().size()) {
      return List.of(x.getAsInt(), y.getAsInt());
    }
    if (numeric.size() != 2) {
      throw fault(
          body.get(0),
          "%s numbers; keep two columns, with decimal points, or name the two %s and %s"
              .formatted(numeric.size(), xNames.get(0), yNames.get(0)));
    }
    boolean reversed =
        x.equals(OptionalInt.of(numeric.get(1))) || y.equals(OptionalInt.of(numeric.get(0)));
    return reversed ? List.of(numeric.get(1), numeric.get(0)) : numeric;
  }

  private Optional<Row> header(List<String> xNames, List<String> yNames) {
    return head.stream()
        .filter(row -> position(Optional.of(row), xNames).isPresent())
        .filter(row -> position(Optional.of(row), yNames).isPresent())
        .reduce((above, row) -> row);
  }

  private static OptionalInt position(Optional<Row> header, List<String> names) {
    List<String> cells = header.map(Row::cells).orElse(List.of());
    return IntStream.range(0, cells.size())
        .filter(i -> names.contains(ColumnNames.respell(cells.get(i), names)))
        .findFirst();
  }

  private List<Integer> numericColumns() {
    return NumberRows.numeric(body.get(0));
  }

  /** The number of columns, by the first row of numbers and the rows above it. */
  private int widest() {
    return Math.max(width(body.get(0)), head.stream().mapToInt(PointTable::width).max().orElse(0));
  }

  private static int width(Row row) {
    return new Fields(row.cells(), 1, true).width();
  }

  private static List<String> cells(Row row, List<Integer> columns) {
    return columns.stream().map(i -> i < row.cells().size() ? row.cells().get(i) : "").toList();
  }

  private static boolean isText(Row row) {
    return !isFiller(row) && !NumberRows.isNumber(row.cells().get(0));
  }

  private static boolean isFiller(Row row) {
    return width(row) == 0 || isRemark(row);
  }

  private static boolean isRemark(Row row) {
    return width(row) > 0 && row.cells().get(0).matches("(?s)(#(?!N/A)|```).*");
  }

  private BadInputException fault(Row row, String problem) {
    return new BadInputException("%s, line %s: %s".formatted(file, row.line(), problem));
  }
}
