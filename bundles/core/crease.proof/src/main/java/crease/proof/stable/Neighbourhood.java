package crease.proof.stable;

import crease.certificate.polytope.Row;
import crease.certificate.stable.Ellipsoid;
import crease.exact.interval.Jet;
import crease.exact.interval.Range;
import crease.exact.interval.TaylorModel;
import crease.proof.smooth.SmoothMaps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * An {@link Ellipsoid} in interval arithmetic, with the symbols of {@link SmoothMaps}. In its
 * <em>own coordinates</em> s it is the unit ball.
 */
final class Neighbourhood {
  private final List<TaylorModel> centre;
  private final List<List<Range>> axes;

  /**
   * Encloses an ellipsoid.
   *
   * @param parameters those that have symbols
   * @throws ArithmeticException if a number is too large for a double
   */
  Neighbourhood(Ellipsoid ellipsoid, List<String> parameters) {
    int n = ellipsoid.dimension();
    this.centre = new ArrayList<>();
    for (int a = 0; a < n; a++) {
      TaylorModel sum = TaylorModel.of(Range.of(ellipsoid.centre().get(a)));
      for (Map.Entry<String, Row> drift : ellipsoid.drift().entrySet()) {
        TaylorModel symbol = TaylorModel.symbol(n + parameters.indexOf(drift.getKey()));
        sum = sum.plus(symbol.times(Range.of(drift.getValue().get(a))));
      }
      centre.add(sum);
    }
    this.axes =
        ellipsoid.axes().stream()
            .map(row -> row.entries().stream().map(Range::of).toList())
            .toList();
  }

  List<TaylorModel> centre() {
    return centre;
  }

  /** The points whose own coordinates are all from -1 to 1. They hold the ellipsoid. */
  List<TaylorModel> box() {
    return IntStream.range(0, centre.size())
        .mapToObj(
            a ->
                IntStream.rangeClosed(0, a)
                    .mapToObj(k -> TaylorModel.symbol(k).times(axes.get(a).get(k)))
                    .reduce(centre.get(a), TaylorModel::plus))
        .toList();
  }

  /** The derivative of some functions along one of its own coordinates. */
  List<TaylorModel> along(int k, List<Jet> functions) {
    return functions.stream()
        .map(
            function ->
                IntStream.range(k, centre.size())
                    .mapToObj(b -> function.slope(b).times(axes.get(b).get(k)))
                    .reduce(TaylorModel.ZERO, TaylorModel::plus))
        .toList();
  }

  /** The own coordinates of some points. */
  List<Range> ofPoint(List<TaylorModel> point) {
    return ofVector(
        IntStream.range(0, centre.size())
            .mapToObj(a -> point.get(a).minus(centre.get(a)))
            .toList());
  }

  /** The own coordinates of some vectors: A s = v is solved from the first row down. */
  List<Range> ofVector(List<TaylorModel> vector) {
    List<TaylorModel> own = new ArrayList<>();
    for (int a = 0; a < centre.size(); a++) {
      TaylorModel rest = vector.get(a);
      for (int k = 0; k < a; k++) {
        rest = rest.minus(own.get(k).times(axes.get(a).get(k)));
      }
      own.add(rest.times(Range.ONE.over(axes.get(a).get(a))));
    }
    return own.stream().map(TaylorModel::range).toList();
  }

  /** Whether one of its own coordinates is seen to keep another away, for every map. */
  boolean excludes(Neighbourhood other) {
    return ofPoint(other.box()).stream().anyMatch(own -> own.abs().low() > 1);
  }
}
