package crease.options;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The values of a repeated option as one text. Within double quotes, two of them stand for one. */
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
