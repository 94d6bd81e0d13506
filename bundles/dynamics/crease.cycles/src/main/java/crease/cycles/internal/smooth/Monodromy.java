package crease.cycles.internal.smooth;

import crease.cycles.internal.affine.Polynomial;
import crease.cycles.internal.affine.Real;
import crease.cycles.internal.affine.Transform;
import crease.exact.interval.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The product of a map's derivatives round a cycle. Its eigenvalues are the multipliers. */
public final class Monodromy {
  /** In more dimensions than this, the matrices of minors are too large to be worth their work. */
  private static final int FEW = 4;

  private Monodromy() {}

  /**
   * Encloses the characteristic polynomial. Its coefficient of s^(n-k) is (-1)^k times the trace of
   * the matrix of minors of size k, and that matrix is the product of those of the factors (Cauchy
   * and Binet). In the minors of the product itself, a large multiplier would drown the small ones.
   */
  public static Polynomial enclosed(EnclosedCycle cycle) {
    List<Transform> factors = factors(cycle, range -> Real.of(range.exact()));
    int n = factors.get(0).size();
    List<Real> coefficients = new ArrayList<>(product(factors).characteristic().coefficients());
    for (int k = n <= FEW ? 2 : n; k <= n; k++) {
      List<List<Integer>> choices = choices(n, k);
      Transform minors = product(factors.stream().map(factor -> minors(factor, choices)).toList());
      Real trace =
          IntStream.range(0, minors.size())
              .mapToObj(i -> minors.entry(i, i))
              .reduce(Real.ZERO, Real::plus);
      coefficients.set(n - k, k % 2 == 0 ? trace : trace.negate());
    }
    return new Polynomial(coefficients);
  }

  /** The exact characteristic polynomial of some derivatives near the true ones. */
  public static Polynomial estimated(EnclosedCycle cycle) {
    return product(factors(cycle, range -> Real.of(Decimals.within(range)))).characteristic();
  }

  private static List<Transform> factors(EnclosedCycle cycle, Function<Range, Real> entry) {
    return cycle.visits().stream()
        .map(EnclosedCycle.Visit::jacobian)
        .map(rows -> Transform.linear(rows.size(), (i, j) -> entry.apply(rows.get(i).get(j))))
        .toList();
  }

  /** The sets of k of the numbers below n, each in order. */
  private static List<List<Integer>> choices(int n, int k) {
    return IntStream.range(0, 1 << n)
        .filter(set -> Integer.bitCount(set) == k)
        .mapToObj(set -> IntStream.range(0, n).filter(i -> (set >> i & 1) == 1).boxed().toList())
        .toList();
  }

  private static Transform minors(Transform matrix, List<List<Integer>> choices) {
    return Transform.linear(
        choices.size(), (a, b) -> minor(matrix, choices.get(a), choices.get(b)));
  }

  private static Real minor(Transform matrix, List<Integer> rows, List<Integer> columns) {
    return Transform.linear(rows.size(), (i, j) -> matrix.entry(rows.get(i), columns.get(j)))
        .characteristic()
        .productOfRoots();
  }

  /**
   * By halves: intervals widen at each turn of a chain of products, and this keeps chains short.
   */
  private static Transform product(List<Transform> factors) {
    int half = factors.size() / 2;
    return half == 0
        ? factors.get(0)
        : product(factors.subList(half, factors.size())).after(product(factors.subList(0, half)));
  }
}
