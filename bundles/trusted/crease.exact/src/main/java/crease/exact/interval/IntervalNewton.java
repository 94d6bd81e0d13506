package crease.exact.interval;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Proves that n smooth equations F = 0 have exactly one solution in a box X, by an interval Newton
 * step in Krawczyk's form.
 *
 * <p>Let c be a point of X, and Y any matrix. By the mean value theorem, x - Y F(x) lies in K = c -
 * Y F(c) + (I - Y DF(X)) (X - c) for each x in X. If K is strictly inside X, that map has a fixed
 * point in K, by Brouwer's theorem. Each I - Y DF then also shrinks the norm whose ball is X, so Y
 * is invertible, the fixed point solves F = 0, and there is no other.
 */
public final class IntervalNewton {
  private static final int MOST_BOXES = 8;

  private IntervalNewton() {}

  /**
   * A smaller box that holds the only solution in a box; empty if that is not shown.
   *
   * @param equations encloses F and its derivatives, or throws {@link ArithmeticException}
   */
  public static Optional<List<Range>> step(List<Range> box, UnaryOperator<List<Jet>> equations) {
    return within(1, box, equations);
  }

  /**
   * A narrow box that holds just one solution, sought from a guess at it; empty if none is found.
   * Each box that is tried is the last K, widened, so that its sides come to fit the rounding
   * whatever the units of the unknowns (Rump's inflation).
   */
  public static Optional<List<Range>> near(double[] guess, UnaryOperator<List<Jet>> equations) {
    return within(MOST_BOXES, Arrays.stream(guess).mapToObj(Range::of).toList(), equations);
  }

  private static Optional<List<Range>> within(
      int tries, List<Range> box, UnaryOperator<List<Jet>> equations) {
    try {
      List<Range> k = krawczyk(box, equations);
      if (IntStream.range(0, k.size()).allMatch(a -> box.get(a).containsStrictly(k.get(a)))) {
        return Optional.of(k);
      }
      return tries == 1
          ? Optional.empty()
          : within(tries - 1, k.stream().map(IntervalNewton::widened).toList(), equations);
    } catch (ArithmeticException undefined) {
      return Optional.empty();
    }
  }

  private static List<Range> krawczyk(List<Range> box, UnaryOperator<List<Jet>> equations) {
    int n = box.size();
    List<Range> c = box.stream().map(range -> Range.of(range.middle())).toList();
    Inverse y = new Inverse(Jet.jacobian(equations.apply(Jet.coordinates(box)), n));
    Range[] correction =
        y.times(
            equations.apply(c.stream().map(Jet::of).toList()).stream()
                .map(jet -> jet.value().range())
                .toArray(Range[]::new));
    Range[] rest =
        y.rest(
            IntStream.range(0, n).mapToObj(a -> box.get(a).minus(c.get(a))).toArray(Range[]::new));
    return IntStream.range(0, n)
        .mapToObj(a -> c.get(a).plus(rest[a].minus(correction[a])))
        .toList();
  }

  private static Range widened(Range range) {
    double margin = range.high() - range.low() + Math.ulp(range.magnitude()) + Double.MIN_NORMAL;
    return range.plus(new Range(-margin, margin));
  }
}
