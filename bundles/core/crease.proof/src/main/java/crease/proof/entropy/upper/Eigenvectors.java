package crease.proof.entropy.upper;

import crease.certificate.polytope.Work;
import java.util.Arrays;

/**
 * Estimates the leading eigenvalue and eigenvectors of each component of an {@link Automaton}. No
 * verdict rests on it.
 *
 * <p>Most steps lead to a higher state. So a sweep of Gauss and Seidel follows whole words at once,
 * where powers of the matrix would take one letter at a time. The eigenvalue is Rayleigh's
 * quotient.
 */
public final class Eigenvectors {
  private static final int MOST_SWEEPS = 1000;

  /** The share of a sweep's result that is taken. The rest damps the swings of a periodic graph. */
  private static final double TAKEN = 0.75;

  /** Keeps the weights positive. */
  private static final double LEAST = 1e-150;

  private final Automaton automaton;
  private final double[] right;
  private final double[] left;
  private final double[] radii;

  // What the present sweep has made.
  private final double[] swept;
  private final double[] inflow;

  /** Sweeps until each eigenvalue seems to be known to a relative tolerance. */
  public Eigenvectors(Automaton automaton, double tolerance, Work work) {
    this.automaton = automaton;
    int states = automaton.states();
    this.right = new double[states];
    this.left = new double[states];
    this.radii = new double[states];
    this.swept = new double[states];
    this.inflow = new double[states];
    Arrays.fill(right, 1);
    Arrays.fill(left, 1);
    for (int[] members : members(automaton)) {
      double radius = 1;
      double miss = Double.POSITIVE_INFINITY;
      for (int sweep = 0; sweep < MOST_SWEEPS && miss > tolerance * radius; sweep++) {
        work.spend(4L * members.length * automaton.letters(), 0);
        sweepRight(members, radius);
        sweepLeft(members, radius);
        double flow = 0;
        double mass = 0;
        double most = 1;
        for (int state : members) {
          double sum = successors(state, right);
          flow += left[state] * sum;
          mass += left[state] * right[state];
          most = Math.max(most, sum / right[state]);
        }
        radius = Math.max(1, flow / mass);
        miss = most - radius;
      }
      for (int state : members) {
        radii[state] = radius;
      }
    }
  }

  /**
   * A positive weight for each state. Those of its successors add up to its own times the radius.
   */
  public double[] right() {
    return right.clone();
  }

  /** The same for its predecessors. */
  public double[] left() {
    return left.clone();
  }

  /** For each state, the eigenvalue of its component, or 1 if that is more. */
  public double[] radii() {
    return radii.clone();
  }

  private void sweepRight(int[] members, double radius) {
    for (int state : members) {
      swept[state] = right[state];
    }
    for (int k = members.length - 1; k >= 0; k--) {
      swept[members[k]] = successors(members[k], swept) / radius;
    }
    take(members, right);
  }

  private void sweepLeft(int[] members, double radius) {
    for (int state : members) {
      inflow[state] = 0;
    }
    for (int state : members) {
      push(state, left[state], false);
    }
    for (int state : members) {
      swept[state] = inflow[state] / radius;
      push(state, swept[state], true);
    }
    take(members, left);
  }

  /** Adds an amount to the inflow of a state's higher successors, or else of its others. */
  private void push(int state, double amount, boolean higher) {
    for (int letter = 0; letter < automaton.letters(); letter++) {
      int after = automaton.within(state, letter);
      if (after != Automaton.NONE && (after > state) == higher) {
        inflow[after] += amount;
      }
    }
  }

  private double successors(int state, double[] weights) {
    double sum = 0;
    for (int letter = 0; letter < automaton.letters(); letter++) {
      int after = automaton.within(state, letter);
      sum += after == Automaton.NONE ? 0 : weights[after];
    }
    return sum;
  }

  /** Moves some weights towards the sweep's result, which is scaled to have 1 as its largest. */
  private void take(int[] members, double[] weights) {
    double largest = LEAST;
    for (int state : members) {
      largest = Math.max(largest, swept[state]);
    }
    for (int state : members) {
      weights[state] += TAKEN * (Math.max(LEAST, swept[state] / largest) - weights[state]);
    }
  }

  /** The states of each component, in rising order. */
  private static int[][] members(Automaton automaton) {
    int[] sizes = new int[automaton.component(0) + 1];
    for (int state = 0; state < automaton.states(); state++) {
      sizes[automaton.component(state)]++;
    }
    int[][] members = new int[sizes.length][];
    Arrays.setAll(members, component -> new int[sizes[component]]);
    for (int state = automaton.states() - 1; state >= 0; state--) {
      members[automaton.component(state)][--sizes[automaton.component(state)]] = state;
    }
    return members;
  }
}
