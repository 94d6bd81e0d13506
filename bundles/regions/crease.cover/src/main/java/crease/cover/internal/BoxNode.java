package crease.cover.internal;

import crease.exact.Rational;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A box, identified by the halvings that lead to it from the whole box.
 *
 * @param level how many halvings lead to it
 * @param path a bit for each, the first highest: 0 for the lower half and 1 for the upper
 */
record BoxNode(int level, long path) {
  static final int DEEPEST = 60;
  static final BoxNode ROOT = new BoxNode(0, 0);

  /** What {@link #toString} writes. */
  static final String SYNTAX = "b[01]{0," + DEEPEST + "}";

  /** Reads a text that has the {@link #SYNTAX}. */
  static BoxNode parse(String text) {
    return new BoxNode(text.length() - 1, Long.parseLong(text.replace('b', '0'), 2));
  }

  /** Some boxes, with spaces between. */
  static String line(List<BoxNode> boxes) {
    return boxes.stream().map(BoxNode::toString).collect(Collectors.joining(" "));
  }

  /** Reads what {@link #line} wrote. */
  static List<BoxNode> parseAll(String line) {
    return line.isEmpty() ? List.of() : Stream.of(line.split(" ", -1)).map(BoxNode::parse).toList();
  }

  List<BoxNode> halves() {
    return List.of(new BoxNode(level + 1, 2 * path), new BoxNode(level + 1, 2 * path + 1));
  }

  /** The bit of one halving, counted from 0. */
  int half(int halving) {
    return (int) (path >> (level - 1 - halving)) & 1;
  }

  /**
   * Number the boxes of the deepest level in order. This box then consists of those from its start
   * up to, but not including, its {@link #end}.
   */
  long start() {
    return path << (DEEPEST - level);
  }

  long end() {
    return (path + 1) << (DEEPEST - level);
  }

  /** Its share of the whole box's volume. */
  Rational share() {
    return Rational.of(1, 1L << level);
  }

  @Override
  public String toString() {
    return "b" + Long.toBinaryString(path | 1L << level).substring(1);
  }
}
