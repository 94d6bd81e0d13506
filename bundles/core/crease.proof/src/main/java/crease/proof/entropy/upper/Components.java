package crease.proof.entropy.upper;

import java.util.Arrays;

/** Tarjan's strongly connected components, without recursion. The {@link Automaton} checks them. */
final class Components {
  private static final int OPEN = -1;

  private Components() {}

  /** The component of each state, if all can be reached from state 0. Later ones come first. */
  static int[] of(int[] next, int letters) {
    int states = next.length / letters;
    int[] components = new int[states];
    Arrays.fill(components, OPEN);
    int[] found = new int[states];
    int[] lowest = new int[states];
    int[] tried = new int[states];
    int[] path = new int[states];
    int[] waiting = new int[states];
    int depth = 0;
    int open = 1;
    int clock = 1;
    int count = 0;
    found[0] = 1;
    lowest[0] = 1;
    while (depth >= 0) {
      int state = path[depth];
      if (tried[state] < letters) {
        int after = next[state * letters + tried[state]++];
        if (after != Automaton.NONE && found[after] == 0) {
          found[after] = ++clock;
          lowest[after] = clock;
          waiting[open++] = after;
          path[++depth] = after;
        } else if (after != Automaton.NONE && components[after] == OPEN) {
          lowest[state] = Math.min(lowest[state], found[after]);
        }
        continue;
      }
      if (lowest[state] == found[state]) {
        while (components[state] == OPEN) {
          components[waiting[--open]] = count;
        }
        count++;
      }
      if (--depth >= 0) {
        lowest[path[depth]] = Math.min(lowest[path[depth]], lowest[state]);
      }
    }
    return components;
  }
}
