package crease.tables;

import crease.base.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The row that names a table's columns.
 *
 * @param line its line in the file
 * @param separator what stands between cells, here and below
 * @param columns the names; one that was sought is spelled as it was sought
 * @param sought the positions of the names that were sought
 */
record Header(long line, char separator, List<String> columns, List<Integer> sought) {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t');
  private static final Pattern DECORATION = Pattern.compile("[\\s_#${}\\\\\\uFEFF-]");
  private static final Pattern NUMBER = Pattern.compile("[-+−]?[.,]?\\d.*");
  private static final Pattern SPLIT_NUMBER = Pattern.compile("[-+−]?\\d+,\\d+([eE][-+−]?\\d+)?");

  /**
   * Finds the header and moves past it. Each row is tried with each separator, and the one with
   * most of the names wins. The search stops at the first row with a number under one of those
   * names.
   *
   * @throws BadInputException if no row has any of the names, or the header has one twice
   */
  static Header find(Path file, Lines lines, List<String> names) throws IOException {
    Header best = null;
    int end = 0;
    for (int offset = 0;
        offset < TableReader.LAST_HEADER_LINE && lines.peek(offset).isPresent();
        offset++) {
      if (best != null && best.heads(Fields.at(lines, offset, best.separator).orElseThrow())) {
        break;
      }
      for (char separator : SEPARATORS) {
        Fields fields = Fields.at(lines, offset, separator).orElseThrow();
        Header candidate = of(lines.number(offset), separator, fields.cells(), names);
        if (fields.wellQuoted()
            && candidate.sought.size() > (best == null ? 0 : best.sought.size())) {
          best = candidate;
          end = offset + fields.lineCount();
        }
      }
    }
    if (best == null) {
      throw new BadInputException(
          file
              + (lines.peek(0).isEmpty() ? " is empty" : " has no header")
              + ": one of its first "
              + TableReader.LAST_HEADER_LINE
              + " lines must name columns among "
              + String.join(", ", names)
              + ", between commas, semicolons or tabs");
    }
    best.refuseRepeats(file);
    lines.drop(end);
    return best;
  }

  /**
   * Two cells that may be one number, cut at its decimal comma: the row has a cell too many, and
   * with them joined every sought column further right still holds a number.
   */
  Optional<String> splitNumber(List<String> cells) {
    if (separator != ',' || cells.size() <= columns.size()) {
      return Optional.empty();
    }
    return sought.stream()
        .filter(i -> fitsIfJoinedAt(i, cells))
        .map(i -> cells.get(i) + "," + cells.get(i + 1))
        .filter(SPLIT_NUMBER.asMatchPredicate())
        .findFirst();
  }

  private boolean fitsIfJoinedAt(int position, List<String> cells) {
    return sought.stream()
        .filter(i -> i > position)
        .map(i -> cells.get(i + 1))
        .allMatch(NUMBER.asMatchPredicate());
  }

  private static Header of(long line, char separator, List<String> cells, List<String> names) {
    List<String> columns = cells.stream().map(cell -> respell(cell, names)).toList();
    List<Integer> sought =
        IntStream.range(0, columns.size())
            .filter(i -> names.contains(columns.get(i)))
            .boxed()
            .toList();
    return new Header(line, separator, columns, sought);
  }

  /** The name that a cell spells, if it spells just one; otherwise the cell. */
  private static String respell(String cell, List<String> names) {
    String key = key(cell);
    List<String> alike = names.stream().filter(name -> key(name).equals(key)).toList();
    return alike.size() == 1 ? alike.get(0) : cell;
  }

  /** What {@code tauL}, {@code TAU L}, {@code τ_L} and {@code $\tau_{L}$} have in common. */
  private static String key(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return DECORATION
        .matcher(plain)
        .replaceAll("")
        .replace("τ", "tau")
        .replace("δ", "delta")
        .replace("μ", "mu");
  }

  private boolean heads(Fields row) {
    return sought.stream()
        .anyMatch(i -> i < row.cells().size() && NUMBER.matcher(row.cells().get(i)).matches());
  }

  private void refuseRepeats(Path file) {
    for (int position : sought) {
      String name = columns.get(position);
      int first = columns.indexOf(name);
      if (first != position) {
        throw new BadInputException(
            file
                + ", line "
                + line
                + ": columns "
                + (first + 1)
                + " and "
                + (position + 1)
                + " are both "
                + name
                + "; remove or rename one");
      }
    }
  }
}
