package crease.certificate.corollary;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The part of a graph that lies on paths without end in both directions. The other cells are
 * transient: after some steps, no orbit is in one.
 *
 * @param successors for each cell of the whole graph; a transient cell has none, and is none
 */
public record CellGraph(List<List<Integer>> successors) {
  /** Drops the cells that no cycle leads to, and those that lead to no cycle. */
  public static CellGraph trimmed(List<List<Integer>> successors) {
    return new CellGraph(predecessors(withoutSources(predecessors(withoutSources(successors)))));
  }

  /** The cells that are not transient, in order. */
  public int[] cells() {
    return IntStream.range(0, size()).filter(cell -> !next(cell).isEmpty()).toArray();
  }

  /** How many cells the whole graph has. */
  public int size() {
    return successors.size();
  }

  public List<Integer> next(int cell) {
    return successors.get(cell);
  }

  CellGraph reversed() {
    return new CellGraph(predecessors(successors));
  }

  /** Drops the edges of each cell that no edge leads to, until there is no such cell. */
  private static List<List<Integer>> withoutSources(List<List<Integer>> successors) {
    int[] entering = new int[successors.size()];
    successors.forEach(ends -> ends.forEach(end -> entering[end]++));
    Deque<Integer> sources = new ArrayDeque<>();
    IntStream.range(0, entering.length).filter(cell -> entering[cell] == 0).forEach(sources::add);
    List<List<Integer>> kept = new ArrayList<>(successors);
    while (!sources.isEmpty()) {
      for (int end : kept.set(sources.pop(), List.of())) {
        if (--entering[end] == 0) {
          sources.add(end);
        }
      }
    }
    return kept;
  }

  private static List<List<Integer>> predecessors(List<List<Integer>> successors) {
    List<List<Integer>> predecessors = new ArrayList<>();
    successors.forEach(any -> predecessors.add(new ArrayList<>()));
    for (int cell = 0; cell < successors.size(); cell++) {
      for (int end : successors.get(cell)) {
        predecessors.get(end).add(cell);
      }
    }
    return predecessors.stream().<List<Integer>>map(List::copyOf).toList();
  }
}
