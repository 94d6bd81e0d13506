package crease.proof.smooth;

import crease.certificate.polytope.Border;
import crease.certificate.polytope.Piece;
import crease.certificate.polytope.Row;
import crease.exact.Rational;
import crease.exact.interval.Jet;
import crease.exact.interval.TaylorModel;
import crease.proof.pieces.SmoothTree;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Writes the borders and pieces of a smooth certificate, in short numbers. No verdict rests on it:
 * the {@link SmoothCheck} decides whether they enclose the map. A method throws {@link
 * ArithmeticException} if a formula may be undefined or not smooth on the frame.
 */
public final class Linearisation {
  private static final int ROW_DIGITS = 11;
  private static final int SPREAD_DIGITS = 5;
  private static final MathContext BOUND = new MathContext(3, RoundingMode.CEILING);

  /**
   * Bounds are raised by these shares of themselves and of their rows, for other checkers' sake.
   */
  private static final double ROOM = 1e-3;

  private static final double LEAST_ROOM = 1e-11;

  /** Each matrix of a spread doubles the work, so those that add little join the radius. */
  private static final int MOST_SPREADS = 3;

  private static final double LEAST_SHARE = 0.02;

  private final SmoothMaps maps;
  private final List<Row> frame;
  private final List<TaylorModel> points;
  private final Patch patch;
  private final int n;

  /** The maps on a frame that has a row for each coordinate. */
  public Linearisation(SmoothMaps maps, List<Row> frame) {
    this.maps = maps;
    this.frame = frame;
    this.points = maps.within(frame);
    this.patch = maps.on(points);
    this.n = maps.chart().dimension();
  }

  public Border border(SmoothTree.Fork fork) {
    TaylorModel function = patch.tested(fork);
    Row plane = row(function);
    return new Border(
        plane, above(Residuals.ofValue(function, plane, points), plane), false, frame);
  }

  public Piece piece(List<Piece.Side> sides, SmoothTree.Leaf leaf) {
    List<Jet> next = patch.next(leaf);
    List<String> names = Residuals.symbols(maps);
    List<Integer> followed = strongestSymbols(next, names.size());
    List<Row> map = next.stream().map(jet -> row(jet.value())).toList();
    Map<String, List<Row>> spread = new LinkedHashMap<>();
    List<Row> error = new ArrayList<>();
    List<Row> radius = new ArrayList<>();
    for (int a = 0; a < n; a++) {
      Jet jet = next.get(a);
      Row row = map.get(a);
      Map<Integer, Row> terms = new LinkedHashMap<>();
      for (int symbol : followed) {
        Row term = decimals(n, b -> jet.slope(b).slope(symbol).middle(), SPREAD_DIGITS);
        terms.put(symbol, term);
        spread.computeIfAbsent(names.get(symbol), first -> new ArrayList<>()).add(term);
      }
      error.add(Row.zero(row.size()).plus(above(Residuals.ofValue(jet.value(), row, points), row)));
      radius.add(
          new Row(
              IntStream.range(0, n)
                  .mapToObj(b -> above(Residuals.ofSlope(jet, b, row, terms), row))
                  .toList()));
    }
    return new Piece(sides, map, error, spread, radius, frame);
  }

  /** Those that change the derivative most. */
  private static List<Integer> strongestSymbols(List<Jet> next, int symbols) {
    double[] strengths = new double[symbols];
    Arrays.setAll(
        strengths,
        k ->
            next.stream()
                .flatMap(jet -> jet.slopes().stream())
                .mapToDouble(slope -> slope.slope(k).magnitude())
                .sum());
    double least = LEAST_ROOM + LEAST_SHARE * Arrays.stream(strengths).sum();
    return IntStream.range(0, symbols)
        .filter(k -> strengths[k] > least)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -strengths[k]))
        .limit(MOST_SPREADS)
        .toList();
  }

  /** The part of a function that follows the frame's rows, as a function on the cube. */
  private Row row(TaylorModel function) {
    double[] sum = new double[frame.size() + 1];
    sum[frame.size()] = function.constant().middle();
    for (int k = 0; k < frame.size(); k++) {
      double slope = function.slope(k).middle();
      double[] axis = frame.get(k).doubles();
      Arrays.setAll(sum, a -> sum[a] + slope * axis[a]);
    }
    return decimals(sum.length, a -> sum[a], ROW_DIGITS);
  }

  /** A row whose largest entry has so many digits, and no entry more places than that. */
  private static Row decimals(int size, IntToDoubleFunction entry, int digits) {
    double[] entries = IntStream.range(0, size).mapToDouble(entry).toArray();
    double largest = Arrays.stream(entries).map(Math::abs).max().orElseThrow();
    if (!Double.isFinite(largest)) {
      throw new ArithmeticException("a formula is too large");
    }
    int places = largest == 0 ? 0 : digits - 1 - (int) Math.floor(StrictMath.log10(largest));
    return new Row(
        Arrays.stream(entries)
            .mapToObj(c -> Rational.of(new BigDecimal(c).setScale(places, RoundingMode.HALF_EVEN)))
            .toList());
  }

  private static Rational above(double bound, Row of) {
    double roomy =
        (1 + ROOM) * bound + LEAST_ROOM * Arrays.stream(of.doubles()).map(Math::abs).sum();
    if (!Double.isFinite(roomy)) {
      throw new ArithmeticException("a formula is too large");
    }
    return Rational.of(new BigDecimal(roomy, BOUND));
  }
}
