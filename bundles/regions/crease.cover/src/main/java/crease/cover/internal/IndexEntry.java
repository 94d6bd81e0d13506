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
 */
record IndexEntry(BoxNode node, Fate fate, Optional<Rational> rate) {
  private static final Pattern LINE =
      Pattern.compile("(" + BoxNode.SYNTAX + ") (?:proved (\\S+)|(periodic|divergent|open))");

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
    Optional<Rational> rate = Optional.ofNullable(parts.group(2)).map(CoverFiles::number);
    Fate fate =
        rate.isPresent() ? Fate.PROVED : Fate.valueOf(parts.group(3).toUpperCase(Locale.ROOT));
    return new IndexEntry(BoxNode.parse(parts.group(1)), fate, rate);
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
    return node + " " + fate + rate.map(value -> " " + value).orElse("");
  }
}
