package crease.base;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Messages about names and other text that users typed. */
public final class Names {
  private static final int LONGEST_QUOTE = 40;
  private static final int FARTHEST_SUGGESTION = 2;

  private Names() {}

  /** The error for an unknown name: it suggests the near one, and lists those that are known. */
  public static BadInputException unknown(String kind, String name, Collection<String> known) {
    String suggestion = nearest(name, known).map(near -> ": did you mean " + near + "?").orElse("");
    String choices =
        known.isEmpty() ? "none is installed" : "choose from " + String.join(", ", known);
    return new BadInputException(
        "unknown " + kind + " " + quote(name) + suggestion + " (" + choices + ")");
  }

  /** The first known name that is fewest edits away, ignoring case, if it is near at all. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    int allowed = Math.min(FARTHEST_SUGGESTION, name.length() - 1);
    return known.stream()
        .filter(other -> Math.abs(other.length() - name.length()) <= allowed)
        .filter(other -> editDistance(name, other) <= allowed)
        .min(Comparator.comparingInt(other -> editDistance(name, other)));
  }

  /** A user's text in quotes, made short and free of control characters to fit a message. */
  public static String quote(String text) {
    String head = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + head.replaceAll("\\p{Cc}", "?") + "'";
  }

  private static int editDistance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] above = row.clone();
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(above[j - 1] + change, Math.min(above[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
