package crease.cells.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the cells that can be merged without giving the graph a new path: those from which the same
 * sequences of pieces can follow. This is Moore's way to minimise an automaton.
 */
final class Mergers {
  private Mergers() {}

  /**
   * For each cell its class, numbered from 0 in the order of their first members.
   *
   * @param shared how many last pieces of their words the cells of a class must share. The more,
   *     the nearer to each other they lie
   */
  static int[] classes(SettledCells settled, int shared) {
    List<GrowingCell> cells = settled.cells();
    List<Object> keys = new ArrayList<>();
    cells.forEach(
        cell -> keys.add(cell.word().substring(Math.max(0, cell.word().length() - shared))));
    int[] classes = new int[cells.size()];
    int count = 0;
    for (int split = number(keys, classes); split > count; split = number(keys, classes)) {
      count = split;
      for (GrowingCell cell : cells) {
        List<Integer> key = new ArrayList<>();
        key.add(classes[cell.index]);
        cell.successors().forEach(next -> key.add(classes[next.index]));
        keys.set(cell.index, key);
      }
    }
    return classes;
  }

  /** Gives equal keys equal numbers, and returns how many there are. */
  private static int number(List<Object> keys, int[] numbers) {
    Map<Object, Integer> seen = new HashMap<>();
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = seen.computeIfAbsent(keys.get(i), fresh -> seen.size());
    }
    return seen.size();
  }
}
