package crease.tables;

import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * Learns from a table's numbers whether it writes decimal points or decimal commas, and so whether
 * {@code 1,234} and {@code 1.234} might have a thousands separator instead.
 */
final class DecimalMarks {
  private static final Pattern POINT = Pattern.compile("[-+]?\\d*\\.\\d+([eE][-+]?\\d+)?");
  private static final Pattern COMMA = Pattern.compile("[-+]?\\d*,\\d+([eE][-+]?\\d+)?");
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** Only these are folded to ASCII: folding {@code 2²} or {@code 1½} would change the number. */
  private static final Pattern FULL_WIDTH = Pattern.compile("[\\uFF0B-\\uFF19]+");

  private final char separator;
  private boolean points;
  private boolean commas;

  DecimalMarks(char separator) {
    this.separator = separator;
  }

  /** Takes note of a cell that should hold a number. */
  void learn(String cell) {
    String number = ascii(cell);
    if (!THOUSANDS.matcher(number).matches()) {
      points |= POINT.matcher(number).matches();
      commas |= COMMA.matcher(number).matches();
    }
  }

  /** Whether the cell could be read in two ways, going by the cells noted so far. */
  boolean isAmbiguous(String cell) {
    String number = ascii(cell);
    boolean thousands = THOUSANDS.matcher(number).matches();
    if (!COMMA.matcher(number).matches()) {
      return thousands && commas && separator != ',';
    }
    return thousands ? points || !(commas || separator == ';') : points && separator == ',';
  }

  /** The cell with a decimal point and ASCII signs and digits. */
  static String clean(String cell) {
    String number = ascii(cell);
    return COMMA.matcher(number).matches() ? number.replace(',', '.') : number;
  }

  private static String ascii(String cell) {
    return FULL_WIDTH
        .matcher(cell.replace('−', '-'))
        .replaceAll(run -> Normalizer.normalize(run.group(), Normalizer.Form.NFKC));
  }
}
