package crease.cones.internal;

import crease.base.Interruption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Positive weights w for which T(w) &gt;= c w with c as large as can be, where T(w) at an index is
 * the least of that index's terms.
 *
 * <p>T is monotone and homogeneous. So if T^n(w) &gt;= c^n w, then W = max over k &lt; n of
 * T^k(w)/c^k has T(W) &gt;= c W. Each round does this with twice the n of the last. Unlike plain
 * power iteration, it does not oscillate on a long cycle.
 */
final class Weights {
  /** The term alpha w[first] + beta w[second] of an index, from an edge of so many steps. */
  record Term(int index, int steps, int first, double alpha, int second, double beta) {
    double at(double[] w) {
      return alpha * w[first] + beta * w[second];
    }
  }

  private static final int LEAST_ITERATIONS = 32;
  private static final long MOST_WORK = 20_000_000;
  private static final int MOST_ITERATIONS = 8192;

  // The share of the worst cycle's logarithmic growth at which the weights are good enough, and
  // that which the short cut aims at.
  private static final double QUICK_SHARE = 0.9;
  private static final double AIMED_SHARE = 0.97;
  private static final double THOROUGH_SHARE = 0.9999;

  // While a round is cheap, thorough weights go on until the worst cycle can show them to be sharp.
  private static final double SHARP = 3e-7;
  private static final long CHEAP_WORK = 100_000;

  /** Weights that differ by more come from parts of a graph that grow at different rates. */
  private static final double SMALLEST = 1e-100;

  private final Term[] terms;
  private final LeastTerms operator;
  private double[] weights;

  /** For each index, its least term under the present weights. */
  private final @Nullable Term[] least;

  private Weights(int size, List<Term> terms) {
    this.terms = terms.toArray(Term[]::new);
    this.operator = new LeastTerms(size, terms);
    this.weights = new double[size];
    this.least = new Term[size];
    Arrays.fill(weights, 1);
  }

  /**
   * Improves equal weights until their growth is near that of the worst cycle, which no weights can
   * beat, or until that cycle is seen not to grow.
   *
   * @param thorough whether to come within 0.01% of that growth, rather than 10%
   */
  static Weights balance(int size, List<Term> terms, boolean thorough) {
    Weights found = new Weights(size, terms);
    int most = (int) Math.min(MOST_ITERATIONS, MOST_WORK / Math.max(1, terms.size()));
    double share = thorough ? THOROUGH_SHARE : QUICK_SHARE;
    for (int n = 8; found.improve(n) && n <= most / 2; n *= 2) {
      double cycle = found.worstCycle().stream().mapToDouble(found::gain).average().orElse(0);
      double growth = found.leastGain(term -> 1);
      boolean cycleGrows = cycle > 0;
      boolean polish = thorough && cycle - growth > SHARP && (long) n * terms.size() < CHEAP_WORK;
      boolean goodEnough = cycleGrows && growth > share * cycle && !polish;
      boolean hopeless = !cycleGrows && n >= LEAST_ITERATIONS;
      if (goodEnough || hopeless || (cycleGrows && !thorough && found.lower(cycle, n))) {
        break;
      }
    }
    return found;
  }

  /** Whether the weights could be improved without leaving the range of doubles. */
  private boolean improve(int n) {
    double[] w = weights.clone();
    double[] next = new double[w.length];
    double logarithm = 0;
    double largest = 1;
    for (int k = 0; k < n; k++) {
      Interruption.check();
      largest = operator.apply(w, 1 / largest, next);
      logarithm += k < n - 1 ? StrictMath.log(largest) : 0;
      double[] spare = w;
      w = next;
      next = spare;
    }
    double ratio = Double.MAX_VALUE;
    for (int i = 0; i < w.length; i++) {
      ratio = Math.min(ratio, w[i] / weights[i]);
    }
    double[] upper = envelope(n, StrictMath.exp((logarithm + StrictMath.log(ratio)) / n));
    boolean usable = areUsable(upper);
    weights = usable ? upper : weights;
    return usable;
  }

  /**
   * Tries a short cut to quick weights: each is lowered in turn until its terms show nearly the
   * growth of a cycle. As in Bellman and Ford's method, one sweep carries that along a whole path.
   */
  private boolean lower(double cycle, int sweeps) {
    double[] before = weights;
    weights = before.clone();
    double c = StrictMath.exp(AIMED_SHARE * cycle);
    int done = 0;
    while (done < sweeps && operator.lower(weights, c) > (AIMED_SHARE - QUICK_SHARE) * cycle / 2) {
      done++;
    }
    boolean good =
        done < sweeps && leastGain(term -> 1) > QUICK_SHARE * cycle && areUsable(weights);
    weights = good ? weights : before;
    return good;
  }

  private static boolean areUsable(double[] w) {
    return Arrays.stream(w).allMatch(weight -> weight > SMALLEST);
  }

  /** The W of the present weights, scaled so that its largest entry is 1. */
  private double[] envelope(int n, double c) {
    double[] upper = weights.clone();
    double[] w = weights.clone();
    double[] next = new double[w.length];
    double largest = 1;
    for (int k = 1; k < n; k++) {
      largest = Math.max(largest, operator.apply(w, 1 / c, next));
      for (int i = 0; i < w.length; i++) {
        w[i] = next[i];
        upper[i] = Math.max(upper[i], w[i]);
      }
    }
    for (int i = 0; i < upper.length; i++) {
      upper[i] /= largest;
    }
    return upper;
  }

  private double ratio(Term term) {
    return term.at(weights) / weights[term.index];
  }

  private double gain(Term term) {
    return StrictMath.log(ratio(term));
  }

  private double leastGain(ToDoubleFunction<Term> divisor) {
    double leastGain = terms.length == 0 ? Double.NaN : Double.POSITIVE_INFINITY;
    for (Term term : terms) {
      // Since ln r >= 1 - 1/r, most terms need no logarithm.
      double by = divisor.applyAsDouble(term);
      if (!(1 - 1 / ratio(term) > leastGain * by)) {
        leastGain = Math.min(leastGain, gain(term) / by);
      }
    }
    return leastGain;
  }

  /** The terms on the cycle that is reached by following least terms from the least of all. */
  private List<Term> worstCycle() {
    Arrays.fill(least, null);
    for (Term term : terms) {
      Term other = least[term.index];
      least[term.index] = other == null || term.at(weights) < other.at(weights) ? term : other;
    }
    List<Term> path = new ArrayList<>();
    Term worst = Arrays.stream(terms).min(Comparator.comparingDouble(this::ratio)).orElse(null);
    Term term = follow(worst, path, new BitSet());
    return term == null ? path : path.subList(path.indexOf(term), path.size());
  }

  /**
   * The indices on the cycle that grows least, and on any others that least terms lead round
   * without growth.
   */
  IntStream weakest() {
    BitSet weak = new BitSet();
    worstCycle().forEach(term -> weak.set(term.index));
    BitSet seen = new BitSet();
    for (int start = 0; start < least.length; start = seen.nextClearBit(start + 1)) {
      List<Term> cycle = cycleFrom(least[start], seen);
      if (cycle.stream().mapToDouble(this::gain).sum() < 0) {
        cycle.forEach(term -> weak.set(term.index));
      }
    }
    return weak.stream();
  }

  /** The cycle that least terms lead to; empty if they end, or meet what was seen before. */
  private List<Term> cycleFrom(@Nullable Term start, BitSet seen) {
    List<Term> path = new ArrayList<>();
    Term term = follow(start, path, seen);
    return term == null || !path.contains(term)
        ? List.of()
        : path.subList(path.indexOf(term), path.size());
  }

  /** Follows least terms into a path, and gives the first whose index has been seen. */
  private @Nullable Term follow(@Nullable Term start, List<Term> path, BitSet seen) {
    Term term = start;
    while (term != null && !seen.get(term.index)) {
      seen.set(term.index);
      path.add(term);
      boolean first = term.alpha * weights[term.first] >= term.beta * weights[term.second];
      term = least[first ? term.first : term.second];
    }
    return term;
  }

  /** The logarithm of c for each step of the map. */
  double growthPerStep() {
    return leastGain(Term::steps);
  }

  double of(int index) {
    return weights[index];
  }
}
