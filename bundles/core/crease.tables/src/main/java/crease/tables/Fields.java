package crease.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * One CSV record. Each is parsed apart from the rest, so that a stray quote spoils only its line.
 *
 * @param cells the fields, without surrounding space
 * @param lineCount how many lines it takes: more than one if a quoted field has line breaks
 * @param wellQuoted if not, the cells are those of a single line, cut at every separator
 */
record Fields(List<String> cells, int lineCount, boolean wellQuoted) {
  /** The record that starts this far ahead, if the text is that long. */
  static Optional<Fields> at(Lines lines, int offset, char separator) throws IOException {
    Optional<String> first = lines.peek(offset);
    if (first.isEmpty()) {
      return Optional.empty();
    }
    boolean quoted = first.get().contains("\"");
    StringBuilder text = new StringBuilder();
    for (int count = 1; quoted && count <= TableReader.MOST_LINES_IN_A_ROW; count++) {
      Optional<String> line = lines.peek(offset + count - 1);
      if (line.isEmpty() || text.length() + line.get().length() > TableReader.LONGEST_LINE) {
        break;
      }
      text.append(line.get()).append('\n');
      List<String> cells =
          line.get().contains("\"") ? parse(text.toString(), separator) : List.of();
      if (!cells.isEmpty()) {
        return Optional.of(new Fields(cells, count, true));
      }
    }
    return Optional.of(
        new Fields(
            trim(Arrays.stream(first.get().split(String.valueOf(separator), -1))), 1, !quoted));
  }

  /** How many cells there are, up to the last that is not empty. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Whether this is no row at all: it is blank, a comment, or the fence of a pasted code block. */
  boolean isFiller() {
    int width = width();
    return width == 0
        || (width == 1 && (cells.get(0).startsWith("# ") || cells.get(0).equals("```")));
  }

  /** The cells of a record, or none if its quotes do not pair up. */
  private static List<String> parse(String text, char separator) throws IOException {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      CSVRecord record = parser.iterator().next();
      return trim(record.stream());
    } catch (UncheckedIOException malformed) {
      return List.of();
    }
  }

  private static List<String> trim(Stream<String> cells) {
    return cells.map(Fields::trim).toList();
  }

  private static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isSpace(cell.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  /** Counts no-break spaces too, which come with text copied from a web page. */
  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
