package crease.proof.stable;

import crease.exact.interval.Range;
import java.util.List;
import java.util.stream.IntStream;

/** Bounds on Euclidean norms, for all the vectors or matrices within some ranges. */
final class Norms {
  private Norms() {}

  static Range length(List<Range> vector) {
    return vector.stream().map(Range::square).reduce(Range.ZERO, Range::plus).sqrt();
  }

  /**
   * Whether every matrix with these columns is seen to stretch each vector by less than a bound.
   * Write it as M + R, where M is the middle. The norm of R is at most the length of the list of
   * its entries. That of M is below some b &gt; 0 if b^2 I - M^T M is positive definite.
   */
  static boolean stretchesLess(List<List<Range>> columns, Range bound) {
    List<Range> rest =
        columns.stream().flatMap(List::stream).map(entry -> entry.minus(middle(entry))).toList();
    double left = bound.minus(length(rest)).low();
    int n = columns.size();
    Range[][] form = new Range[n][n];
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        Range diagonal = a == b ? Range.of(left).square() : Range.ZERO;
        form[a][b] = diagonal.minus(productOfMiddles(columns.get(a), columns.get(b)));
      }
    }
    return left > 0 && hasPositivePivots(form);
  }

  private static Range middle(Range range) {
    return Range.of(range.middle());
  }

  private static Range productOfMiddles(List<Range> one, List<Range> other) {
    return IntStream.range(0, one.size())
        .mapToObj(k -> middle(one.get(k)).times(middle(other.get(k))))
        .reduce(Range.ZERO, Range::plus);
  }

  /** Sylvester's criterion, by elimination in place. */
  private static boolean hasPositivePivots(Range[][] form) {
    for (int k = 0; k < form.length; k++) {
      if (form[k][k].low() <= 0) {
        return false;
      }
      for (int a = k + 1; a < form.length; a++) {
        Range factor = form[a][k].over(form[k][k]);
        for (int b = k + 1; b < form.length; b++) {
          form[a][b] = form[a][b].minus(factor.times(form[k][b]));
        }
      }
    }
    return true;
  }
}
