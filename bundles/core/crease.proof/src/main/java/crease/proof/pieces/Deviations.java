package crease.proof.pieces;

import crease.certificate.polytope.Row;
import crease.exact.Interval;
import crease.exact.Rational;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Measures how far a function of n coordinates, for any map of a box, is from given rows. */
record Deviations(AffineValue function, int n) {
  /** The coefficients of the coordinates and of 1 in what multiplies a parameter's t. */
  List<Interval> coefficients(String parameter) {
    return IntStream.rangeClosed(0, n)
        .mapToObj(a -> new AffineValue.Product(a < n ? a : AffineValue.CONSTANT, parameter))
        .map(function::coefficient)
        .toList();
  }

  /**
   * For each coefficient, the most that it differs from that of a row plus, for some parameters, t
   * times a further row.
   */
  Row apart(Row middle, Map<String, Row> terms) {
    Set<String> parameters = new LinkedHashSet<>(function.parameters());
    parameters.addAll(terms.keySet());
    Row sum = distances(coefficients(AffineValue.FIXED), middle);
    for (String name : parameters) {
      sum = sum.plus(distances(coefficients(name), terms.getOrDefault(name, Row.zero(n + 1))));
    }
    return sum;
  }

  private static Row distances(List<Interval> ranges, Row row) {
    return new Row(
        IntStream.range(0, row.size()).mapToObj(a -> farthest(ranges.get(a), row.get(a))).toList());
  }

  private static Rational farthest(Interval range, Rational from) {
    return range.high().minus(from).max(from.minus(range.low()));
  }
}
