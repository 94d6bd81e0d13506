package crease.proof.pieces;

import crease.certificate.polytope.Row;
import crease.exact.Interval;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** A smooth function of the inputs of a {@link SmoothTree}. {@link Jets} enclose it. */
public final class Expression {
  private final AffineValue exact;
  private final int[] coordinates;
  private final Range[] factors;

  /**
   * The function that a value of {@link Atoms} stands for.
   *
   * @throws ArithmeticException if a coefficient is too large for a double
   */
  Expression(AffineValue exact) {
    this.exact = exact;
    this.coordinates = new int[exact.terms().size()];
    this.factors = new Range[coordinates.length];
    int k = 0;
    for (Map.Entry<AffineValue.Product, Interval> term : exact.terms().entrySet()) {
      coordinates[k] = term.getKey().coordinate();
      factors[k++] = Range.of(term.getValue());
    }
  }

  AffineValue exact() {
    return exact;
  }

  /** Its coefficients, if it is affine with rational numbers in the first so many inputs alone. */
  public Optional<Row> row(int variables) {
    if (Arrays.stream(coordinates).anyMatch(k -> k >= variables && k != AffineValue.CONSTANT)) {
      return Optional.empty();
    }
    List<Interval> entries = new Deviations(exact, variables).coefficients(AffineValue.FIXED);
    return Optional.of(new Row(entries.stream().map(Interval::low).toList()));
  }

  /** How many terms its sum has. */
  int size() {
    return coordinates.length;
  }

  Jet at(IntFunction<Jet> coordinate) {
    Jet sum = Jet.of(Range.ZERO);
    for (int k = 0; k < coordinates.length; k++) {
      sum =
          sum.plus(
              coordinates[k] == AffineValue.CONSTANT
                  ? Jet.of(factors[k])
                  : coordinate.apply(coordinates[k]).times(factors[k]));
    }
    return sum;
  }
}
