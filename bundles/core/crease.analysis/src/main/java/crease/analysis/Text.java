package crease.analysis;

import crease.base.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Lays out plain text. Lines end in a line feed on every system. */
public final class Text {
  private static final int WIDTH = 88;

  private static final Set<Paragraph.Role> IN_A_STEP =
      Set.of(Paragraph.Role.STEP, Paragraph.Role.FAILED_STEP, Paragraph.Role.DETAIL);

  private Text() {}

  /** A report. An empty line stands between paragraphs, but not within a step or before a note. */
  static String of(List<Paragraph> report) {
    StringBuilder text = new StringBuilder();
    Paragraph.Role before = Paragraph.Role.TEXT;
    for (Paragraph paragraph : report) {
      Paragraph.Role role = paragraph.role();
      boolean attached =
          role == Paragraph.Role.NOTE
              || (role == Paragraph.Role.DETAIL && IN_A_STEP.contains(before));
      text.append(attached || text.isEmpty() ? "" : "\n")
          .append(
              switch (role) {
                case TEXT -> paragraph("", paragraph.text());
                case DETAIL -> "  " + paragraph.text() + "\n";
                default -> paragraph.markedText() + "\n";
              });
      before = role;
    }
    return text.toString().stripTrailing();
  }

  /** Services as the rows of a table, each with its description. */
  public static String listing(String indent, List<? extends Named> services) {
    return services.isEmpty()
        ? indent + "none is installed\n"
        : table(
            indent, services.stream().map(one -> List.of(one.name(), one.description())).toList());
  }

  /** Rows with their columns aligned, each on a line that starts with {@code indent}. */
  public static String table(String indent, List<List<String>> rows) {
    Map<Integer, Integer> widths = new HashMap<>();
    for (List<String> row : rows) {
      for (int i = 0; i < row.size() - 1; i++) {
        widths.merge(i, row.get(i).length(), Math::max);
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder(indent);
      for (int i = 0; i < row.size(); i++) {
        int padding = Math.max(0, widths.getOrDefault(i, 0) - row.get(i).length());
        line.append(row.get(i)).append(" ".repeat(padding + 2));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** A paragraph broken at spaces into lines that fit a terminal. */
  public static String paragraph(String indent, String words) {
    StringBuilder text = new StringBuilder();
    int start = 0;
    while (start < words.length()) {
      int end = start + WIDTH - indent.length();
      int space = end >= words.length() ? -1 : words.lastIndexOf(' ', end);
      if (space <= start) {
        space = words.indexOf(' ', Math.min(end, words.length()));
      }
      end = space < 0 ? words.length() : space;
      text.append(indent).append(words, start, end).append('\n');
      start = end + 1;
    }
    return text.toString();
  }

  /** A number with its noun, as in "1 cell" and "2 cells". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** A phrase with a capital letter and a full stop. */
  public static String sentence(String phrase) {
    if (phrase.isEmpty()) {
      return phrase;
    }
    String capital = phrase.substring(0, 1).toUpperCase(Locale.ROOT) + phrase.substring(1);
    return capital.endsWith(".") ? capital : capital + ".";
  }
}
