package crease.certificate.corollary;

import crease.exact.interval.Range;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Divides the cells that are not transient into disjoint groups, such that all the edges from one
 * group lead to one group. Each group then lies on a cycle of groups, and an orbit goes round one
 * of those cycles for ever.
 *
 * <p>Each cell starts as a group. Groups are joined if one cell leads to both, or if they are not
 * proved disjoint; and then so are the groups that they lead to.
 */
final class Groups {
  // Work is counted in comparisons of two boxes. If it runs out, nothing is shown.
  private static final long WORK = 20_000_000;
  private static final long WORK_PER_CELL = 20_000;
  private static final long WORK_PER_PAIR_OF_FACES = 10;

  private final TrapCells cells;
  private final int[] live;

  /** For each cell, another of its group. These lead to the one that stands for the group. */
  private final int[] link;

  private int groups;

  private Groups(TrapCells cells) {
    this.cells = cells;
    this.live = cells.graph().cells();
    this.link = IntStream.range(0, cells.graph().size()).toArray();
    this.groups = live.length;
  }

  /** The length of the shortest cycle of groups. */
  static int visitedInTurn(TrapCells cells) {
    Groups groups = new Groups(cells);
    for (int cell : groups.live) {
      cells.graph().next(cell).forEach(end -> groups.join(end, groups.firstAfter(cell)));
    }
    try {
      return groups.shortestCycle() > 1 && groups.joinThoseThatMeet() ? groups.shortestCycle() : 1;
    } catch (ArithmeticException overflow) {
      return 1;
    }
  }

  /** Whether that was done within the limit on work. */
  private boolean joinThoseThatMeet() {
    List<List<Range>> boxes = IntStream.of(live).mapToObj(cells::box).toList();
    long left = WORK + WORK_PER_CELL * live.length;
    for (int a = 0; a < live.length && groups > 1; a++) {
      for (int b = 0; b < a; b++) {
        if (group(live[a]) != group(live[b]) && meet(boxes.get(a), boxes.get(b))) {
          left -= WORK_PER_PAIR_OF_FACES * (1 + cells.faces(live[a])) * (1 + cells.faces(live[b]));
          if (!cells.areDisjoint(live[a], live[b])) {
            join(live[a], live[b]);
          }
        }
        if (--left < 0) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean meet(List<Range> one, List<Range> other) {
    for (int a = 0; a < one.size(); a++) {
      if (one.get(a).high() < other.get(a).low() || other.get(a).high() < one.get(a).low()) {
        return false;
      }
    }
    return true;
  }

  /** Joins the groups of two cells, then the groups that those lead to, and so on. */
  private void join(int one, int other) {
    int a = group(one);
    int b = group(other);
    while (a != b) {
      link[a] = b;
      groups--;
      a = group(firstAfter(a));
      b = group(firstAfter(b));
    }
  }

  /** Each cell is led to by some other, so the edges permute the groups. */
  private int shortestCycle() {
    boolean[] seen = new boolean[link.length];
    int shortest = groups;
    for (int cell : live) {
      int length = 0;
      for (int at = group(cell); !seen[at]; at = group(firstAfter(at))) {
        seen[at] = true;
        length++;
      }
      shortest = length == 0 ? shortest : Math.min(shortest, length);
    }
    return shortest;
  }

  private int firstAfter(int cell) {
    return cells.graph().next(cell).get(0);
  }

  private int group(int cell) {
    int at = cell;
    while (link[at] != at) {
      link[at] = link[link[at]];
      at = link[at];
    }
    return at;
  }
}
