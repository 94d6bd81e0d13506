package crease.cover.internal;

import crease.exact.Rational;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * The volume that two coverings of one box share. Both halve it alike, so their boxes are runs in
 * one order (see {@link BoxNode#start}), and a single pass in that order finds it.
 */
final class Overlap {
  /** The next box of one level, and those after it. */
  private record Head(BoxNode box, Iterator<BoxNode> rest) {}

  private Overlap() {}

  /**
   * The exact share of the whole box that lies in two of these boxes.
   *
   * @param levels the levels of both coverings, each in order; no two boxes of one covering overlap
   */
  static Rational of(List<Iterator<BoxNode>> levels) {
    Queue<Head> heads = new PriorityQueue<>(Comparator.comparingLong(head -> head.box().start()));
    levels.forEach(level -> advance(level, heads));
    long shared = 0;
    long reached = 0;
    while (!heads.isEmpty()) {
      Head head = heads.remove();
      shared += Math.max(0, Math.min(reached, head.box().end()) - head.box().start());
      reached = Math.max(reached, head.box().end());
      advance(head.rest(), heads);
    }
    return Rational.of(shared, BoxNode.ROOT.end());
  }

  private static void advance(Iterator<BoxNode> level, Queue<Head> heads) {
    if (level.hasNext()) {
      heads.add(new Head(level.next(), level));
    }
  }
}
