package crease.tables;

import crease.base.BadInputException;
import crease.base.Interruption;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * All the rows of a table of numbers that may have no header, blank ones too. The separator is the
 * one that gives most rows two numbers or more.
 *
 * @param first the index of the first such row
 */
record NumberRows(char separator, List<Row> rows, int first) {
  private static final int MOST_ROWS = 200_000;

  /** The comma is last, so that in a tie it is taken for a decimal mark. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', ' ', ',');

  private static final int SAMPLED_LINES = 2 * TableReader.LAST_HEADER_LINE;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+|/\\d+)?");

  static NumberRows read(Path file) throws IOException {
    try (Reader text = TableReader.text(file, Optional.empty())) {
      Lines lines = new Lines(file, text, TableReader.guess(text));
      char separator = separator(file, lines);
      List<Row> rows = new ArrayList<>();
      while (lines.peek(0).isPresent()) {
        Interruption.check();
        if (rows.size() == MOST_ROWS) {
          throw new BadInputException(
              file + " has more than the limit of " + MOST_ROWS + " rows; thin it out");
        }
        Fields next = Fields.at(lines, 0, separator).orElseThrow();
        rows.add(row(lines.number(0), next, separator));
        lines.drop(next.lineCount());
      }
      int first =
          IntStream.range(0, rows.size())
              .filter(i -> hasPoint(rows.get(i)))
              .findFirst()
              .orElseThrow(() -> noPoints(file));
      return new NumberRows(separator, rows, first);
    }
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(DecimalMarks.clean(cell)).matches();
  }

  /** The positions of a row's numbers. */
  static List<Integer> numeric(Row row) {
    return IntStream.range(0, row.cells().size())
        .filter(i -> isNumber(row.cells().get(i)))
        .boxed()
        .toList();
  }

  private static boolean hasPoint(Row row) {
    return numeric(row).size() > 1 && !row.cells().get(0).startsWith("#");
  }

  private static char separator(Path file, Lines lines) throws IOException {
    char best = ',';
    int most = 0;
    for (char separator : SEPARATORS) {
      int points = 0;
      for (int i = 0; i < SAMPLED_LINES && lines.peek(i).isPresent(); i++) {
        points += hasPoint(row(0, Fields.at(lines, i, separator).orElseThrow(), separator)) ? 1 : 0;
      }
      if (points > most) {
        best = separator;
        most = points;
      }
    }
    if (most == 0) {
      throw noPoints(file);
    }
    return best;
  }

  /** Several spaces in a row are one separator, and so is that after the # of a header. */
  private static Row row(long line, Fields fields, char separator) {
    List<String> cells = fields.cells();
    if (separator == ' ') {
      cells = List.of(String.join(" ", cells).strip().replaceFirst("^# +", "#").split(" +", -1));
    }
    return new Row(line, cells, Optional.empty());
  }

  private static BadInputException noPoints(Path file) {
    return new BadInputException(
        file + " has no row of two numbers, between commas, semicolons, tabs or spaces");
  }
}
