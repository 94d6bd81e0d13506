package crease.cones.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The operator T of {@link Weights}, in flat arrays, since it is applied thousands of times. */
final class LeastTerms {
  private final int[] index;
  private final int[] first;
  private final int[] second;
  private final double[] alpha;
  private final double[] beta;

  /** The indices that have no term. They keep their weights. */
  private final int[] idle;

  LeastTerms(int size, List<Weights.Term> terms) {
    index = new int[terms.size()];
    first = new int[index.length];
    second = new int[index.length];
    alpha = new double[index.length];
    beta = new double[index.length];
    BitSet free = new BitSet();
    free.set(0, size);
    for (int k = 0; k < index.length; k++) {
      Weights.Term term = terms.get(k);
      index[k] = term.index();
      first[k] = term.first();
      second[k] = term.second();
      alpha[k] = term.alpha();
      beta[k] = term.beta();
      free.clear(term.index());
    }
    idle = free.stream().toArray();
  }

  /**
   * Lowers weights until each term is c times the weight of its index, from the last term to the
   * first. Gives the largest share by which that lowered one.
   */
  double lower(double[] w, double c) {
    double largest = 0;
    for (int k = index.length - 1; k >= 0; k--) {
      double most = (alpha[k] * w[first[k]] + beta[k] * w[second[k]]) / c;
      if (most < w[index[k]]) {
        largest = Math.max(largest, 1 - most / w[index[k]]);
        w[index[k]] = most;
      }
    }
    return largest;
  }

  /** Writes a multiple of T(w) to another array, and gives its largest entry. */
  double apply(double[] w, double factor, double[] image) {
    Arrays.fill(image, Double.POSITIVE_INFINITY);
    for (int k = 0; k < index.length; k++) {
      double value = factor * (alpha[k] * w[first[k]] + beta[k] * w[second[k]]);
      image[index[k]] = value < image[index[k]] ? value : image[index[k]];
    }
    for (int i : idle) {
      image[i] = w[i];
    }
    double largest = 0;
    for (double weight : image) {
      largest = weight > largest ? weight : largest;
    }
    return largest;
  }
}
