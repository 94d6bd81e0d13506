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

  // The share of the worst cycle's logarithmic growth at which the weights are good enough.
  private static final double QUICK_SHARE = 0.9;
  private static final double THOROUGH_SHARE = 0.9999;

  // While a round is cheap, thorough weights go on until the worst cycle can show them to be sharp.
  private static final double SHARP = 3e-7;
  private static final long CHEAP_WORK = 100_000;

  /** Weights that differ by more come from parts of a graph that grow at different rates. */
  private static final double SMALLEST = 1e-100;

  private final Term[] terms;
  private double[] weights;

  /** For each index, its least term under the present weights. */
  private final @Nullable Term[] least;

  private Weights(int size, List<Term> terms) {
    this.terms = terms.toArray(Term[]::new);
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
      if (goodEnough || hopeless) {
        break;
      }
    }
    return found;
  }

  /** Whether the weights could be improved without leaving the range of doubles. */
  private boolean improve(int n) {
    double[] w = weights;
    double logarithm = 0;
    for (int k = 0; k < n; k++) {
      Interruption.check();
      w = apply(w, 1);
      logarithm += StrictMath.log(normalise(w));
    }
    double ratio = Double.MAX_VALUE;
    for (int i = 0; i < w.length; i++) {
      ratio = Math.min(ratio, w[i] / weights[i]);
    }
    double c = StrictMath.exp((logarithm + StrictMath.log(ratio)) / n);
    double[] upper = weights.clone();
    w = weights;
    for (int k = 1; k < n; k++) {
      w = apply(w, c);
      for (int i = 0; i < w.length; i++) {
        upper[i] = w[i] > upper[i] ? w[i] : upper[i];
      }
    }
    normalise(upper);
    boolean usable = Arrays.stream(upper).allMatch(weight -> weight > SMALLEST);
    weights = usable ? upper : weights;
    return usable;
  }

  /** T(w)/c. An index without terms keeps its weight. */
  private double[] apply(double[] w, double c) {
    double[] next = new double[w.length];
    Arrays.fill(next, Double.POSITIVE_INFINITY);
    for (Term term : terms) {
      double value = term.at(w);
      next[term.index] = value < next[term.index] ? value : next[term.index];
    }
    for (int i = 0; i < next.length; i++) {
      next[i] = next[i] == Double.POSITIVE_INFINITY ? w[i] : next[i] / c;
    }
    return next;
  }

  private static double normalise(double[] w) {
    double largest = 0;
    for (double weight : w) {
      largest = weight > largest ? weight : largest;
    }
    for (int i = 0; i < w.length; i++) {
      w[i] /= largest;
    }
    return largest;
  }

  private double ratio(Term term) {
    return term.at(weights) / weights[term.index];
  }

  private double gain(Term term) {
    return StrictMath.log(ratio(term));
  }

  private double leastGain(ToDoubleFunction<Term> divisor) {
    return Arrays.stream(terms)
        .mapToDouble(term -> gain(term) / divisor.applyAsDouble(term))
        .min()
        .orElse(Double.NaN);
  }

  /** The terms on the cycle that is reached by following least terms from the least of all. */
  private List<Term> worstCycle() {
    Arrays.fill(least, null);
    for (Term term : terms) {
      Term other = least[term.index];
      least[term.index] = other == null || term.at(weights) < other.at(weights) ? term : other;
    }
    List<Term> path = new ArrayList<>();
    BitSet seen = new BitSet();
    Term term = Arrays.stream(terms).min(Comparator.comparingDouble(this::ratio)).orElse(null);
    while (term != null && !seen.get(term.index)) {
      seen.set(term.index);
      path.add(term);
      boolean first = term.alpha * weights[term.first] >= term.beta * weights[term.second];
      term = least[first ? term.first : term.second];
    }
    return term == null ? path : path.subList(path.indexOf(term), path.size());
  }

  /** The indices on the cycle that grows least. */
  IntStream weakest() {
    return worstCycle().stream().mapToInt(Term::index);
  }

  /** The logarithm of c for each step of the map. */
  double growthPerStep() {
    return leastGain(Term::steps);
  }

  double of(int index) {
    return weights[index];
  }
}
