package crease.proof.entropy.upper;

import crease.base.BadInputException;
import crease.certificate.polytope.Work;
import crease.exact.interval.Range;
import java.util.Arrays;
import java.util.List;

/**
 * The automaton of Aho and Corasick, whose paths from state 0 spell the words that hold no
 * forbidden word. A state is the longest end of the letters so far that begins a forbidden word.
 * Shorter ones have lower numbers.
 */
public final class Automaton {
  /** In place of a state. */
  public static final int NONE = -1;

  /** The most letters in the forbidden words, times the number of different letters. */
  public static final int LARGEST = 8_000_000;

  private final int letters;

  /** At state * letters + letter. */
  private final int[] next;

  /** The component of each state. No step leads to a higher number. */
  private final int[] components;

  private Automaton(int letters, int[] next) {
    this.letters = letters;
    this.next = next;
    this.components = Components.of(next, letters);
    for (int edge = 0; edge < next.length; edge++) {
      if (next[edge] != NONE && components[next[edge]] > components[edge / letters]) {
        throw new IllegalStateException("the components are out of order");
      }
    }
  }

  /**
   * The automaton for some forbidden words, none of which is empty.
   *
   * @throws BadInputException if it would be past {@link #LARGEST}
   */
  public static Automaton avoiding(List<int[]> forbidden, int letters, Work work) {
    long size = letters * (1 + forbidden.stream().mapToLong(word -> word.length).sum());
    if (size > LARGEST) {
      throw new BadInputException(
          "the forbidden letters, times the different ones, are past the limit of " + LARGEST);
    }
    work.spend(20 * size, 0);
    // The tree of the words' beginnings. 0 stands for no child.
    int[] children = new int[(int) size];
    boolean[] ends = new boolean[children.length / letters];
    int nodes = 1;
    for (int[] word : forbidden) {
      int node = 0;
      for (int letter : word) {
        int edge = node * letters + letter;
        children[edge] = children[edge] == 0 ? nodes++ : children[edge];
        node = children[edge];
      }
      ends[node] = true;
    }
    return new Automaton(letters, steps(children, ends, letters));
  }

  /** Numbers the nodes by length. The link of a state is the state of all but its first letter. */
  private static int[] steps(int[] children, boolean[] ends, int letters) {
    int[] next = new int[children.length];
    int[] nodes = new int[ends.length];
    int[] links = new int[ends.length];
    int states = 1;
    for (int state = 0; state < states; state++) {
      for (int letter = 0; letter < letters; letter++) {
        int child = children[nodes[state] * letters + letter];
        int shorter = state == 0 ? 0 : next[links[state] * letters + letter];
        if (child == 0 || shorter == NONE) {
          next[state * letters + letter] = shorter;
        } else if (ends[child]) {
          next[state * letters + letter] = NONE;
        } else {
          nodes[states] = child;
          links[states] = shorter;
          next[state * letters + letter] = states++;
        }
      }
    }
    return Arrays.copyOf(next, states * letters);
  }

  public int states() {
    return components.length;
  }

  public int letters() {
    return letters;
  }

  /** The number of a state's strongly connected component. */
  public int component(int state) {
    return components[state];
  }

  /** The state after a letter, if that is in the same component; else {@link #NONE}. */
  public int within(int state, int letter) {
    int after = next[state * letters + letter];
    return after != NONE && components[after] == components[state] ? after : NONE;
  }

  /** Whether some path within one component spells a word. */
  boolean recurs(int[] word, Work work) {
    for (int start = 0; start < states(); start++) {
      int state = start;
      int time = 0;
      while (time < word.length && state != NONE) {
        state = within(state, word[time++]);
      }
      work.spend(time, 0);
      if (state != NONE) {
        return true;
      }
    }
    return false;
  }

  /**
   * A number R such that the paths of length n are at most R^n times a polynomial. Within a
   * component, the weights of each state's successors add up to at most R times its own, and a path
   * changes its component only so often.
   *
   * @param weights any positive number for each state
   */
  public double growth(double[] weights) {
    double growth = 1;
    for (int state = 0; state < states(); state++) {
      if (!(weights[state] > 0)) {
        throw new IllegalArgumentException("a weight is not positive");
      }
      Range sum = Range.ZERO;
      for (int letter = 0; letter < letters; letter++) {
        int after = within(state, letter);
        sum = after == NONE ? sum : sum.plus(Range.of(weights[after]));
      }
      growth = Math.max(growth, sum.over(Range.of(weights[state])).high());
    }
    return growth;
  }
}
