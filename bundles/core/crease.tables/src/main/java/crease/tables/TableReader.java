package crease.tables;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.base.Names;
import crease.base.TextFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/**
 * The rows of a CSV file as a person or a spreadsheet saved it, read one at a time.
 *
 * <p>The caller names the columns of numbers that it seeks. They locate the header and the
 * separator, and their cells come with a decimal point and an ASCII minus. A fault in one row is
 * that row's {@link Row#problem}; a fault of the whole file is a {@link BadInputException}, which
 * {@link #open} throws unless the file is a pipe.
 */
public final class TableReader implements Iterator<Row>, Closeable {
  /** The most characters on a line, and in a row of several lines. */
  public static final int LONGEST_LINE = 65_536;

  /** The most lines that a row may take by having line breaks in quotes. */
  public static final int MOST_LINES_IN_A_ROW = 100;

  /** The last line on which the header may start. */
  public static final int LAST_HEADER_LINE = 100;

  static final String ENCODING_MEND =
      "save the file as UTF-8, or name its code page, as in --encoding windows-1252";

  private final Reader text;
  private final Lines lines;
  private final Header header;
  private final List<String> sought;
  private final DecimalMarks marks;
  private int width;
  private OptionalLong rowCount = OptionalLong.empty();
  private OptionalLong surveyedGuess = OptionalLong.empty();

  private TableReader(Path file, Reader text, Optional<CodePageGuess> guess, List<String> sought)
      throws IOException {
    this.text = text;
    this.lines = new Lines(file, text, guess);
    this.header = Header.find(file, lines, sought);
    this.sought = List.copyOf(sought);
    this.marks = new DecimalMarks(header.separator());
    this.width = header.columns().size();
  }

  /**
   * Opens a table.
   *
   * @param unmarked the encoding, if the file does not show its own
   * @param sought names of columns of numbers, of which the table must have at least one
   * @throws BadInputException if the file cannot be read, has no such header or passes a limit
   */
  public static TableReader open(Path file, Charset unmarked, List<String> sought)
      throws IOException {
    return open(file, Optional.of(unmarked), sought);
  }

  /**
   * Opens a table whose encoding is not known. Unless the file shows its own, a line that is not
   * UTF-8 is read as Windows-1252; tell the user of that {@link #assumption}.
   *
   * @throws BadInputException also if another code page would give it other columns of numbers
   */
  public static TableReader open(Path file, List<String> sought) throws IOException {
    return open(file, Optional.empty(), sought);
  }

  private static TableReader open(Path file, Optional<Charset> unmarked, List<String> sought)
      throws IOException {
    TableReader table = start(file, unmarked, sought);
    if (Files.isRegularFile(file)) {
      try (TableReader copy = start(file, unmarked, sought)) {
        table.survey(copy);
      } catch (IOException | RuntimeException e) {
        table.close();
        throw e;
      }
    }
    return table;
  }

  /** What had to be assumed about the encoding, in a line. Of a pipe, that is known row by row. */
  public Optional<String> assumption() {
    OptionalLong line = surveyedGuess.isPresent() ? surveyedGuess : lines.firstGuessed();
    return line.isPresent()
        ? Optional.of(
            "line %s is not UTF-8, so Windows-1252 is assumed; if names or notes come out wrong, give --encoding NAME"
                .formatted(line.getAsLong()))
        : Optional.empty();
  }

  /** The columns that look like a name which is sought and has no column, each with that name. */
  public Map<String, String> nearMisses() {
    List<String> missing = sought.stream().filter(name -> !columns().contains(name)).toList();
    Map<String, String> misses = new LinkedHashMap<>();
    for (String column : columns().stream().filter(column -> !sought.contains(column)).toList()) {
      Stream<String> otherwise =
          assumption().isPresent()
              ? CodePageGuess.otherReadings(column).values().stream()
              : Stream.empty();
      Stream.concat(Stream.of(column), otherwise)
          .flatMap(reading -> ColumnNames.nearest(reading, sought, missing).stream())
          .findFirst()
          .ifPresent(name -> misses.put(column, name));
    }
    return misses;
  }

  /** The columns' names. One that was sought is spelled as it was sought, whatever the file has. */
  public List<String> columns() {
    return header.columns().subList(0, width);
  }

  /** The header's line, counted from 1. What stands above it is passed over. */
  public long headerLine() {
    return header.line();
  }

  /** How many rows there are in all, which is not known of a pipe. */
  public OptionalLong rowCount() {
    return rowCount;
  }

  @Override
  public boolean hasNext() {
    return peek().isPresent();
  }

  @Override
  public Row next() {
    Fields fields = peek().orElseThrow();
    long line = lines.number(0);
    lines.drop(fields.lineCount());
    learn(fields);
    List<String> cells =
        new ArrayList<>(fields.cells().subList(0, Math.min(width, fields.width())));
    cells.addAll(Collections.nCopies(width - cells.size(), ""));
    Optional<String> problem =
        misshapen(fields).or(() -> ambiguity(cells)).or(() -> garbled(cells));
    if (problem.isEmpty()) {
      header.sought().forEach(i -> cells.set(i, DecimalMarks.clean(cells.get(i))));
    }
    return new Row(line, cells, problem);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  private static TableReader start(Path file, Optional<Charset> unmarked, List<String> sought)
      throws IOException {
    Reader text = text(file, unmarked);
    try {
      return new TableReader(
          file, text, unmarked.isEmpty() ? guess(text) : Optional.empty(), sought);
    } catch (IOException | RuntimeException e) {
      text.close();
      throw e;
    }
  }

  /** Unless its encoding is shown or given, the text has a character for each byte. */
  static Reader text(Path file, Optional<Charset> unmarked) throws IOException {
    return TextFile.open(file, unmarked.orElse(CodePageGuess.BYTES), ENCODING_MEND);
  }

  /** What decodes the lines of a {@link #text} that has a character for each byte. */
  static Optional<CodePageGuess> guess(Reader text) {
    return text instanceof TextFile read && read.charset().equals(CodePageGuess.BYTES)
        ? Optional.of(new CodePageGuess())
        : Optional.empty();
  }

  /** A first pass over the file, to find its faults, decimal mark, unused columns and row count. */
  private void survey(TableReader copy) {
    int used = new Fields(header.columns(), 1, true).width();
    long count = 0;
    for (Optional<Fields> row = copy.peek(); row.isPresent(); row = copy.peek()) {
      Fields fields = row.get();
      learn(fields);
      used = Math.max(used, Math.min(width, fields.width()));
      count++;
      copy.lines.drop(fields.lineCount());
    }
    width = used;
    rowCount = OptionalLong.of(count);
    surveyedGuess = copy.lines.firstGuessed();
  }

  /** Moves past filler to the next row, if there is one. */
  private Optional<Fields> peek() {
    try {
      while (true) {
        Interruption.check();
        Optional<Fields> fields = Fields.at(lines, 0, header.separator());
        if (fields.isEmpty() || !fields.get().isFiller()) {
          return fields;
        }
        lines.drop(fields.get().lineCount());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void learn(Fields fields) {
    header.sought().stream()
        .filter(i -> i < fields.cells().size())
        .forEach(i -> marks.learn(fields.cells().get(i)));
  }

  private Optional<String> misshapen(Fields fields) {
    if (!fields.wellQuoted()) {
      return Optional.of("a quote is not closed at the end of its cell");
    }
    if (fields.width() <= width) {
      return header
          .splitNumber(fields.cells())
          .map(
              number ->
                  Names.quote(number)
                      + " may be one number or two cells; write a decimal point, or drop the comma that ends the row");
    }
    String surplus =
        String.join(
            String.valueOf(header.separator()), fields.cells().subList(width, fields.width()));
    return Optional.of(
        fields.width()
            + " cells under "
            + width
            + " columns, with "
            + Names.quote(surplus)
            + " left over; put quotes round a cell that holds the separator");
  }

  private Optional<String> ambiguity(List<String> cells) {
    return header.sought().stream()
        .filter(i -> marks.isAmbiguous(cells.get(i)))
        .findFirst()
        .map(
            i ->
                columns().get(i)
                    + ": "
                    + Names.quote(cells.get(i))
                    + " is ambiguous, as its mark may be a decimal mark or a separator; use decimal points throughout");
  }

  /** A cell that is no number as it was read, but may be one in the file's true code page. */
  private Optional<String> garbled(List<String> cells) {
    if (lines.firstGuessed().orElse(Long.MAX_VALUE) >= lines.number(0)) {
      return Optional.empty();
    }
    return header.sought().stream()
        .filter(
            i ->
                !StandardCharsets.US_ASCII.newEncoder().canEncode(DecimalMarks.clean(cells.get(i))))
        .findFirst()
        .map(
            i ->
                "%s is %s in Windows-1252, which is no number; correct it, %s"
                    .formatted(columns().get(i), Names.quote(cells.get(i)), ENCODING_MEND));
  }
}
