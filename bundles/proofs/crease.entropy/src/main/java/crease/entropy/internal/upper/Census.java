package crease.entropy.internal.upper;

import crease.certificate.entropy.upper.UpperBound;
import crease.proof.entropy.upper.Automaton;
import crease.proof.entropy.upper.Eigenvectors;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * Lists words of about equal weight in the measure of maximal entropy of an automaton. To forbid a
 * word lowers the entropy by about its weight, so these are the ones that are worth a test.
 */
final class Census {
  /** A component weighs its share of the greatest entropy, raised to this power. */
  private static final int PREFERENCE = 12;

  private final Automaton automaton;
  private final double[] right;
  private final double[] radii;
  private final Flow start;
  private final int[] word = new int[UpperBound.LONGEST_WORD];

  /** Where each state stands in the flow that is being made, counting from 1; else 0. */
  private final int[] places;

  /** The states in which a word may end. With such a state, it weighs the amount times right. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Flow(int[] states, double[] amounts, int size, double weight) {}

  Census(Automaton automaton, Eigenvectors vectors) {
    this.automaton = automaton;
    this.right = vectors.right();
    this.radii = vectors.radii();
    int n = automaton.states();
    this.places = new int[n];
    double[] left = vectors.left();
    double[] totals = new double[n];
    double most = 1;
    for (int state = 0; state < n; state++) {
      totals[automaton.component(state)] += left[state] * right[state];
      most = Math.max(most, radii[state]);
    }
    int[] states = new int[n];
    double[] amounts = new double[n];
    int size = 0;
    for (int state = 0; state < n; state++) {
      if (radii[state] > 1) {
        double share = StrictMath.log(radii[state]) / StrictMath.log(most);
        states[size] = state;
        amounts[size++] =
            StrictMath.pow(share, PREFERENCE) * left[state] / totals[automaton.component(state)];
      }
    }
    this.start = new Flow(states, amounts, size, 1);
  }

  /**
   * Offers each word that is the first on its way to weigh less than an amount.
   *
   * @param visitor says whether to go on
   * @return whether it came to the end
   */
  boolean list(double weight, Predicate<int[]> visitor) {
    return extend(0, start, weight, visitor);
  }

  private boolean extend(int length, Flow flow, double weight, Predicate<int[]> visitor) {
    for (int letter = 0; letter < automaton.letters(); letter++) {
      Flow next = after(flow, letter);
      word[length] = letter;
      boolean last = next.weight() < weight || length + 1 == word.length;
      boolean slight = next.weight() < weight / (2 * automaton.letters());
      if (!slight
          && !(last
              ? visitor.test(Arrays.copyOf(word, length + 1))
              : extend(length + 1, next, weight, visitor))) {
        return false;
      }
    }
    return true;
  }

  private Flow after(Flow flow, int letter) {
    int size = 0;
    for (int k = 0; k < flow.size(); k++) {
      int state = automaton.within(flow.states()[k], letter);
      if (state != Automaton.NONE && places[state] == 0) {
        places[state] = ++size;
      }
    }
    int[] states = new int[size];
    double[] amounts = new double[size];
    for (int k = 0; k < flow.size(); k++) {
      int state = automaton.within(flow.states()[k], letter);
      if (state != Automaton.NONE) {
        states[places[state] - 1] = state;
        amounts[places[state] - 1] += flow.amounts()[k] / radii[state];
      }
    }
    double weight = 0;
    for (int k = 0; k < size; k++) {
      places[states[k]] = 0;
      weight += amounts[k] * right[states[k]];
    }
    return new Flow(states, amounts, size, weight);
  }
}
