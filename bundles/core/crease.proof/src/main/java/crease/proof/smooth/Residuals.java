package crease.proof.smooth;

import crease.certificate.polytope.Row;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Bounds how far some functions, on some points, are from the rows that stand for them. */
final class Residuals {
  private Residuals() {}

  /**
   * What a spread may call each symbol: 1, 2, ... for the rows of a frame, and then the parameters.
   */
  static List<String> symbols(SmoothMaps maps) {
    List<String> names = new ArrayList<>();
    IntStream.rangeClosed(1, maps.chart().coordinates())
        .forEach(k -> names.add(Integer.toString(k)));
    names.addAll(maps.tree().parameters());
    return names;
  }

  /** The most that a function differs from a row. */
  static double ofValue(TaylorModel function, Row row, List<TaylorModel> points) {
    return function.minus(new Rows(List.of(row)).values(points).get(0)).range().magnitude();
  }

  /**
   * The most that a function's derivative along one coordinate differs from that of a row, plus a
   * multiple of each of some symbols.
   *
   * @param spread for those symbols, the multiples along all the coordinates
   */
  static double ofSlope(Jet function, int coordinate, Row row, Map<Integer, Row> spread) {
    TaylorModel rest =
        function.slope(coordinate).minus(TaylorModel.of(Range.of(row.get(coordinate))));
    for (Map.Entry<Integer, Row> term : spread.entrySet()) {
      rest =
          rest.minus(
              TaylorModel.symbol(term.getKey()).times(Range.of(term.getValue().get(coordinate))));
    }
    return rest.range().magnitude();
  }
}
