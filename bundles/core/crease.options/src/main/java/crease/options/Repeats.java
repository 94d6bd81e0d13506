package crease.options;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Joins the values of a repeated option into one text, and splits them again. Inside a quoted
 * value, a double quote is written twice.
 */
final class Repeats {
  private static final Pattern VALUE = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"|\\S+");
  private static final Pattern PLAIN = Pattern.compile("[^\\s\"]+");

  private Repeats() {}

  static String join(List<String> values) {
    return values.stream().map(Repeats::quoted).collect(Collectors.joining(" "));
  }

  static List<String> split(String text) {
    return VALUE
        .matcher(text)
        .results()
        .map(found -> found.group(1) == null ? found.group() : found.group(1).replace("\"\"", "\""))
        .toList();
  }

  private static String quoted(String value) {
    return PLAIN.matcher(value).matches() ? value : '"' + value.replace("\"", "\"\"") + '"';
  }
}
