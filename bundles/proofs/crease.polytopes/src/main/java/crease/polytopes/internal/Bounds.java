package crease.polytopes.internal;

import crease.certificate.polytope.Chart;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.orbits.Matrices;
import crease.orbits.NumericMap;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The box that an attractor fills, from which that of its cells is made in short numbers. */
final class Bounds {
  /** No side is shorter than this share of its variable's unit, times the longest such share. */
  private static final double FLATTEST = 1e-3;

  /** An orbit that spans less than this share of every unit has come to rest. */
  private static final double POINT = 1e-9;

  /** Half-widths are these times a power of ten, so that dividing by one leaves a decimal. */
  private static final List<BigDecimal> HALF_WIDTHS =
      Stream.of("1", "1.25", "1.6", "2", "2.5", "3.2", "4", "5", "6.4", "8", "10")
          .map(BigDecimal::new)
          .toList();

  private final double[] low;
  private final double[] high;

  private Bounds(double[] point) {
    this.low = point.clone();
    this.high = point.clone();
  }

  static Bounds of(List<double[]> points) {
    Bounds bounds = new Bounds(points.get(0));
    points.forEach(bounds::include);
    return bounds;
  }

  /** Some points in the coordinates of a chart's cube. They are magnified already. */
  static List<double[]> inCube(List<double[]> points, Chart chart) {
    double[][] inward = Decimals.doubles(chart.inward());
    return points.stream().map(point -> Matrices.at(inward, point)).toList();
  }

  double[] middle() {
    return Matrices.scaled(Matrices.plus(low, 1, high), 0.5);
  }

  private void include(double[] point) {
    for (int a = 0; a < low.length; a++) {
      low[a] = Math.min(low[a], point[a]);
      high[a] = Math.max(high[a], point[a]);
    }
  }

  /** The box, made so many times as wide. */
  List<Interval> widened(NumericMap map, double room) {
    double longest =
        IntStream.range(0, low.length)
            .mapToDouble(a -> (high[a] - low[a]) / map.units().unit(a))
            .max()
            .orElseThrow();
    double flattest = FLATTEST * (longest > POINT ? longest : 1);
    return IntStream.range(0, low.length)
        .mapToObj(
            a ->
                range(
                    (low[a] + high[a]) / 2,
                    room / 2 * Math.max(high[a] - low[a], flattest * map.units().unit(a))))
        .toList();
  }

  private static Interval range(double middle, double halfWidth) {
    BigDecimal least = BigDecimal.valueOf(halfWidth);
    int power = least.precision() - least.scale() - 1;
    Rational half =
        HALF_WIDTHS.stream()
            .map(digits -> digits.scaleByPowerOfTen(power))
            .filter(width -> width.compareTo(least) >= 0)
            .map(Rational::of)
            .findFirst()
            .orElseThrow();
    Rational centre = Decimals.toPlaces(middle, 1 - power);
    return new Interval(centre.minus(half), centre.plus(half));
  }
}
