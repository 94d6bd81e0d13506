package crease.entropy.internal.upper;

import crease.certificate.entropy.upper.UpperBound;
import crease.proof.entropy.upper.Automaton;
import crease.proof.entropy.upper.Eigenvectors;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Draws words by the measure of maximal entropy of an automaton. To forbid a word lowers the
 * entropy by about its measure, so each is met about as often as it matters.
 */
final class RandomWords {
  /** A component weighs its share of the greatest entropy, raised to this power. */
  private static final int PREFERENCE = 12;

  /** A word ends when it is this unlikely. Doubles could not tell much rarer ones apart. */
  private static final double LEAST_CHANCE = 1e-8;

  private final Automaton automaton;
  private final double[] right;

  /** For each state, the chance to start there or at a lower one, times a constant. */
  private final double[] starts;

  private final int[] word = new int[UpperBound.LONGEST_WORD];

  /** For an automaton whose words grow at a rate above 1. */
  RandomWords(Automaton automaton, Eigenvectors vectors) {
    this.automaton = automaton;
    this.right = vectors.right();
    double[] radii = vectors.radii();
    double[] left = vectors.left();
    double[] totals = new double[radii.length];
    double most = 1;
    for (int state = 0; state < radii.length; state++) {
      totals[automaton.component(state)] += left[state] * right[state];
      most = Math.max(most, radii[state]);
    }
    this.starts = new double[radii.length];
    double sum = 0;
    for (int state = 0; state < radii.length; state++) {
      double share = StrictMath.log(radii[state]) / StrictMath.log(most);
      double measure = left[state] * right[state] / totals[automaton.component(state)];
      sum += StrictMath.pow(share, PREFERENCE) * measure;
      starts[state] = sum;
    }
  }

  int[] next(SplittableRandom random) {
    double amount = random.nextDouble() * starts[starts.length - 1];
    int state = Halving.least(starts.length, count -> starts[count - 1] > amount) - 1;
    int length = 0;
    double chance = 1;
    while (chance > LEAST_CHANCE && length < word.length) {
      double total = 0;
      for (int letter = 0; letter < automaton.letters(); letter++) {
        total += weight(state, letter);
      }
      int letter = letter(state, random.nextDouble() * total);
      chance *= weight(state, letter) / total;
      word[length++] = letter;
      state = automaton.within(state, letter);
    }
    return Arrays.copyOf(word, length);
  }

  /** The first letter at which the weights add up to more than an amount. */
  private int letter(int state, double amount) {
    int chosen = 0;
    double sum = 0;
    for (int letter = 0; letter < automaton.letters() && sum <= amount; letter++) {
      double weight = weight(state, letter);
      chosen = weight > 0 ? letter : chosen;
      sum += weight;
    }
    return chosen;
  }

  private double weight(int state, int letter) {
    int after = automaton.within(state, letter);
    return after == Automaton.NONE ? 0 : right[after];
  }
}
