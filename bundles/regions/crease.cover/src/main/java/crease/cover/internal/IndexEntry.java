package crease.cover.internal;

import crease.base.Names;
import crease.claims.Finding;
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
 * @param period that of the cycle, if the certificate proves one
 */
record IndexEntry(
    BoxNode node, Fate fate, Optional<Rational> rate, int expanding, Optional<Integer> period) {
  private static final Pattern LINE =
      Pattern.compile(
          "(?<box>"
              + BoxNode.SYNTAX
              + ") (?:(?<fate>periodic|aperiodic|divergent|outside|open)"
              + "|proved (?<rate>\\S+)(?: (?<expanding>[2-9]|1\\d))?(?: period (?<period>[1-9]\\d{0,8}))?)");

  static IndexEntry unproved(BoxNode node, Fate fate) {
    return new IndexEntry(node, fate, Optional.empty(), 1, Optional.empty());
  }

  static IndexEntry proved(BoxNode node, Rational rate, int expanding) {
    return new IndexEntry(node, Fate.PROVED, Optional.of(rate), expanding, Optional.empty());
  }

  /** The entry of a box whose certificate has been checked. */
  static IndexEntry proved(BoxNode node, Finding.Valid proof) {
    return new IndexEntry(node, Fate.PROVED, Optional.of(proof.strength()), 1, proof.period());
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
    BoxNode node = BoxNode.parse(parts.group("box"));
    if (parts.group("rate") == null) {
      return unproved(node, Fate.valueOf(parts.group("fate").toUpperCase(Locale.ROOT)));
    }
    return new IndexEntry(
        node,
        Fate.PROVED,
        Optional.of(CoverFiles.number(parts.group("rate"))),
        Optional.ofNullable(parts.group("expanding")).map(Integer::valueOf).orElse(1),
        Optional.ofNullable(parts.group("period")).map(Integer::valueOf));
  }

  static String lines(List<IndexEntry> entries) {
    return entries.stream().map(entry -> entry + "\n").collect(Collectors.joining());
  }

  boolean isOpen() {
    return fate == Fate.OPEN;
  }

  /** Whether the first version of the index has no way to write it. */
  boolean needsSecondVersion() {
    return fate == Fate.OUTSIDE || fate == Fate.APERIODIC || period.isPresent();
  }

  Part part(Halving halving) {
    return new Part(halving.box(node), fate, rate, period);
  }

  @Override
  public String toString() {
    return node
        + " "
        + fate
        + rate.map(value -> " " + value).orElse("")
        + (expanding > 1 ? " " + expanding : "")
        + period.map(value -> " period " + value).orElse("");
  }
}
