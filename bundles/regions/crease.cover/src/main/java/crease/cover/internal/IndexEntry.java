package crease.cover.internal;

import crease.base.Names;
import crease.cover.Fate;
import crease.cover.Part;
import crease.exact.Rational;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One line of an index: a box and its fate.
 *
 * @param rate that of its certificate, if it is proved
 * @param expanding how many exponents that certificate bounds, which is written if it is above 1
 */
record IndexEntry(BoxNode node, Fate fate, Optional<Rational> rate, int expanding) {
  private static final Pattern LINE =
      Pattern.compile(
          "(" + BoxNode.SYNTAX + ") (?:proved (\\S+)(?: ([2-9]|1\\d))?|(periodic|divergent|open))");

  static IndexEntry unproved(BoxNode node, Fate fate) {
    return new IndexEntry(node, fate, Optional.empty(), 1);
  }

  static IndexEntry proved(BoxNode node, Rational rate, int expanding) {
    return new IndexEntry(node, Fate.PROVED, Optional.of(rate), expanding);
  }

  /**
   * Reads what {@link #lines} wrote.
   *
   * @throws IllegalArgumentException if it is something else
   */
  static List<IndexEntry> parseAll(String lines) {
    return lines.lines().map(IndexEntry::parse).toList();
  }

  private static IndexEntry parse(String line) {
    Matcher parts = LINE.matcher(line);
    if (!parts.matches()) {
      throw new IllegalArgumentException(Names.quote(line) + " is no box with a fate");
    }
    BoxNode node = BoxNode.parse(parts.group(1));
    if (parts.group(2) == null) {
      return unproved(node, Fate.valueOf(parts.group(4).toUpperCase(Locale.ROOT)));
    }
    int expanding = parts.group(3) == null ? 1 : Integer.parseInt(parts.group(3));
    return proved(node, CoverFiles.number(parts.group(2)), expanding);
  }

  static String lines(List<IndexEntry> entries) {
    return entries.stream().map(entry -> entry + "\n").collect(Collectors.joining());
  }

  boolean isOpen() {
    return fate == Fate.OPEN;
  }

  Part part(Halving halving) {
    return new Part(halving.box(node), fate, rate);
  }

  @Override
  public String toString() {
    return node
        + " "
        + fate
        + rate.map(value -> " " + value).orElse("")
        + (expanding > 1 ? " " + expanding : "");
  }
}
