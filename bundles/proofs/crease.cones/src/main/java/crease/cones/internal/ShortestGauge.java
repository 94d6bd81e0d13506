package crease.cones.internal;

import crease.certificate.AreaGauge;
import crease.certificate.ConeGauge;
import crease.certificate.Gauge;
import crease.exact.Rational;
import crease.proof.MatrixGraph;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rounds rays or weights at many scales, and keeps the gauge that best trades digits for growth.
 * Its rate is the least gain of an edge, cut to a few digits.
 */
final class ShortestGauge {
  /** The gauge keeps this share of the logarithmic growth. */
  private static final double SHARE_KEPT = 0.96;

  /** Rounding the rays may leave these shares of it, and cutting the rate this one. */
  private static final double[] SHARES_OF_RAYS = {0.997, 0.975};

  private static final double SHARE_OF_THE_RATE = 0.99;

  /** One more digit in every number must buy this share of the growth. */
  private static final double PRICE_OF_A_DIGIT = 0.03;

  private static final int FEWEST_RATE_DIGITS = 3;
  private static final int MOST_DIGITS = 9;

  /** In radians: the room that rays have to be rounded in. */
  private static final double[] PADDINGS = {0.3, 0.05, 1e-2, 2e-3, 4e-4, 5e-5, 5e-6};

  /** The sizes that a typical ray or weight is given. A large graph tries only the first. */
  private static final int[] SCALES = {
    50, 200, 10, 1, 20, 5, 2, 30, 80, 500, 3, 4, 6, 7, 8, 9, 12, 15, 25, 40, 60, 70, 90
  };

  /** The number of scales that are tried, times that of the nodes, is about this at most. */
  private static final int MOST_WORK = 500;

  private final MatrixGraph graph;
  private final double growth;
  private @Nullable Gauge best;
  private double leastCost = Double.POSITIVE_INFINITY;

  private ShortestGauge(MatrixGraph graph, double growth) {
    this.graph = graph;
    this.growth = growth;
  }

  /** Short cones, if any keep nearly the logarithmic growth that the narrowest cones have. */
  static Optional<Gauge> ofCones(
      MatrixGraph exact, RoundedGraph graph, DirectionCharts charts, double growth) {
    ShortestGauge search = new ShortestGauge(exact, growth);
    for (double padding : PADDINGS) {
      ConeField field = new ConeField(graph, charts, padding);
      if (field.grow(new BitSet()).isEmpty()) {
        Weights weights = Weights.balance(2 * graph.nodes(), field.terms(), true);
        for (double share : SHARES_OF_RAYS) {
          if (weights.growthPerStep() > share * growth) {
            for (int scale : search.scales()) {
              ShortRays.ofLength(graph, field, weights, share * growth, scale)
                  .ifPresent(search::offerRays);
            }
          }
        }
      }
    }
    return Optional.ofNullable(search.best);
  }

  /** Short weights for areas, if any keep nearly the growth of these. */
  static Optional<Gauge> ofAreas(MatrixGraph graph, Weights weights) {
    ShortestGauge search = new ShortestGauge(graph, weights.growthPerStep() / 2);
    double least = IntStream.range(0, graph.nodes()).mapToDouble(weights::of).min().orElseThrow();
    for (int digits = 1; digits <= MOST_DIGITS; digits++) {
      MathContext rounding = new MathContext(digits);
      for (int scale : search.scales()) {
        List<Rational> rounded =
            IntStream.range(0, graph.nodes())
                .mapToObj(node -> new BigDecimal(weights.of(node) / least * scale, rounding))
                .map(Rational::of)
                .toList();
        search.offer(rounded.stream(), rate -> new AreaGauge(rate, rounded), 2);
      }
    }
    return Optional.ofNullable(search.best);
  }

  private int[] scales() {
    return IntStream.of(SCALES).limit(1 + MOST_WORK / graph.nodes()).toArray();
  }

  private void offerRays(List<ConeGauge.Rays> rays) {
    offer(
        rays.stream()
            .flatMap(cone -> Stream.of(cone.u().x(), cone.u().y(), cone.v().x(), cone.v().y())),
        rate -> new ConeGauge(rate, rays),
        1);
  }

  /** Keeps a gauge if it is the best so far. Its gains are its rate to the power of its order. */
  private void offer(Stream<Rational> numbers, Function<Rational, Gauge> atRate, int order) {
    IntSummaryStatistics lengths =
        numbers.mapToInt(number -> number.abs().toString().length()).summaryStatistics();
    // A column of a table is as wide as its longest number.
    double digits = (lengths.getAverage() + lengths.getMax()) / 2;
    if (digits >= leastCost || graph.longestEdge() > 1) {
      return;
    }
    Gauge gauge = atRate.apply(Rational.ONE);
    Rational gain =
        graph.edges().stream()
            .map(edge -> gauge.gain(edge.from(), edge.to(), edge.matrices()))
            .reduce(Rational::min)
            .orElseThrow();
    Rational rate = rate(gain, order);
    double share = logarithm(rate) / growth;
    double cost = digits + Math.max(0, 1 - share) / PRICE_OF_A_DIGIT;
    if (share >= SHARE_KEPT && cost < leastCost) {
      best = atRate.apply(rate);
      leastCost = cost;
    }
  }

  /** A short number whose power of the order, 1 or 2, is at most the gain and nearly that. */
  private static Rational rate(Rational gain, int order) {
    Rational rate = Rational.ONE;
    double least = SHARE_OF_THE_RATE * logarithm(gain) / order;
    for (int digits = FEWEST_RATE_DIGITS;
        digits <= MOST_DIGITS && logarithm(rate) < least;
        digits++) {
      BigDecimal below = gain.round(order * digits + order - 1, RoundingMode.FLOOR);
      rate =
          Rational.of(order == 1 ? below : below.sqrt(new MathContext(digits, RoundingMode.FLOOR)));
    }
    return rate;
  }

  private static double logarithm(Rational number) {
    return StrictMath.log(number.toDouble());
  }
}
