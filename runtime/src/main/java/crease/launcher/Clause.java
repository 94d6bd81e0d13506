package crease.launcher;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One clause of a manifest's header, such as {@code crease.exact;version="[1.1,2)"}.
 *
 * @param names what stands before the parameters: packages, or a namespace
 * @param parameters attributes and directives alike, without their types and quotes
 */
record Clause(List<String> names, Map<String, String> parameters) {
  /** The clauses of a header. */
  static List<Clause> parse(String header) {
    List<Clause> clauses = new ArrayList<>();
    List<String> names = new ArrayList<>();
    Map<String, String> parameters = new HashMap<>();
    int start = 0;
    while (start < header.length()) {
      int end = endOfPart(header, start);
      String part = header.substring(start, end);
      int equals = part.indexOf('=');
      if (equals < 0) {
        names.add(part.strip());
      } else {
        int colon = part.indexOf(':');
        parameters.put(
            part.substring(0, colon < 0 ? equals : Math.min(colon, equals)).strip(),
            unquoted(part.substring(equals + 1)));
      }
      if (end == header.length() || header.charAt(end) == ',') {
        clauses.add(new Clause(names, parameters));
        names = new ArrayList<>();
        parameters = new HashMap<>();
      }
      start = end + 1;
    }
    return clauses;
  }

  /** A parameter; empty text if there is none. */
  String get(String name) {
    return parameters.getOrDefault(name, "");
  }

  boolean isOptional() {
    return get("resolution").equals("optional");
  }

  private static int endOfPart(String header, int start) {
    int at = start;
    while (at < header.length() && header.charAt(at) != ';' && header.charAt(at) != ',') {
      int close = header.charAt(at) == '"' ? header.indexOf('"', at + 1) : at;
      at = close < 0 ? header.length() : close + 1;
    }
    return at;
  }

  private static String unquoted(String value) {
    String text = value.strip();
    return text.length() > 1 && text.startsWith("\"") ? text.substring(1, text.length() - 1) : text;
  }
}
