package crease.proof.smooth;

import crease.certificate.polytope.Row;
import crease.exact.interval.Inverse;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Some affine functions of n coordinates, in interval arithmetic. */
final class Rows {
  private final Range[][] rows;

  Rows(List<Row> rows) {
    this.rows =
        rows.stream()
            .map(row -> row.entries().stream().map(Range::of).toArray(Range[]::new))
            .toArray(Range[][]::new);
  }

  /**
   * Encloses the points u of the cube where each row of a frame is from -1 to 1, with the value of
   * row k as the symbol k. If the rows are L u + b, then u = Y (s - b) + (I - Y L) u for any Y.
   *
   * @param frame n rows, or none for the coordinates themselves
   * @throws ArithmeticException if the rows are not independent
   */
  static List<TaylorModel> within(List<Row> frame, int n) {
    List<TaylorModel> symbols = IntStream.range(0, n).mapToObj(TaylorModel::symbol).toList();
    if (frame.isEmpty()) {
      return symbols;
    }
    Range[][] rows = new Rows(frame).rows;
    Inverse y =
        new Inverse(Arrays.stream(rows).map(row -> Arrays.copyOf(row, n)).toArray(Range[][]::new));
    Range[] rest = y.rest(symbols.stream().map(TaylorModel::range).toArray(Range[]::new));
    return IntStream.range(0, n)
        .mapToObj(
            a ->
                IntStream.range(0, n)
                    .mapToObj(
                        k -> symbols.get(k).minus(TaylorModel.of(rows[k][n])).times(y.get(a, k)))
                    .reduce(TaylorModel.of(rest[a]), TaylorModel::plus))
        .toList();
  }

  /** Their values and derivatives at a point. */
  List<Jet> at(List<Jet> point) {
    return Arrays.stream(rows)
        .map(
            row ->
                IntStream.range(0, point.size())
                    .mapToObj(a -> point.get(a).times(row[a]))
                    .reduce(Jet.of(row[point.size()]), Jet::plus))
        .toList();
  }

  /** Their values alone. */
  List<TaylorModel> values(List<TaylorModel> point) {
    return at(point.stream().map(Jet::of).toList()).stream().map(Jet::value).toList();
  }
}
