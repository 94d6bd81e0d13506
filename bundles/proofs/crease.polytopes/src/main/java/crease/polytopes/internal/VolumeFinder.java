package crease.polytopes.internal;

import crease.orbits.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Finds forms under which areas, or volumes of a higher order, grow. It serves attractors on which
 * no direction grows fastest. First come forms that part the leading directions from the others, at
 * any rate. Then each is multiplied by a weight.
 */
final class VolumeFinder implements GaugeFinder {
  /** The frame of the forms; see {@link Frame#inward}. */
  private static final double THINNEST = 0.1;

  private static final int MOST_ORDERS = 3;

  /** The leading directions are parted from the others only where the exponents differ so much. */
  private static final double LEAST_GAP = 0.02;

  /**
   * They are parted at this share of the gap below the last of them, and at most this far below.
   */
  private static final double SHARE_OF_GAP = 0.35;

  private static final double DEEPEST = 0.7;

  /** Where all directions lead there is nothing to part, and any rate this far down will do. */
  private static final double FAR_DOWN = 10;

  /**
   * An order of volumes that grow along the orbit.
   *
   * @param parting the exponent at which its directions are parted from the others
   */
  private record Order(int directions, double growth, double parting) {}

  @Override
  public Optional<String> objection(Attractor attractor) {
    return orders(attractor).isEmpty()
        ? Optional.of("no area or volume seems to grow on the attractor (an estimate)")
        : Optional.empty();
  }

  @Override
  public boolean bearsFolds(Attractor attractor) {
    return attractor.dimension() > 1;
  }

  @Override
  public boolean gainsFromLargeTraps(Attractor attractor) {
    return false;
  }

  @Override
  public String failure() {
    return "no area or volume was found to grow";
  }

  @Override
  public Found find(List<Cell> cells, Attractor attractor, boolean thorough, Effort effort) {
    List<Supplier<Gauge>> gauges = new ArrayList<>();
    List<String> weakWords = new ArrayList<>();
    for (Order order : orders(attractor)) {
      FormField field =
          FormField.find(cells, THINNEST, order.parting(), order.directions(), effort);
      if (!field.isSettled()
          || (attractor.tree().isSmooth() && !field.hasExactly(order.directions()))) {
        weakWords.addAll(field.weakWords());
        continue;
      }
      Map<List<Cell>, double[]> gains = new HashMap<>();
      Map<List<Cell>, Double> growth = new HashMap<>();
      for (Cell cell : cells) {
        for (Cell.Exit exit : cell.exits) {
          double[] own = Stretches.of(field, cell, exit.into(), order.directions(), effort);
          gains.put(List.of(cell, exit.into()), own);
          growth.put(List.of(cell, exit.into()), Arrays.stream(own).map(StrictMath::log).sum());
        }
      }
      Weights weights =
          new Weights(cells, (from, into) -> growth.getOrDefault(List.of(from, into), 0.0), effort);
      Optional<double[]> best = weights.best(order.growth());
      best.ifPresent(
          logs ->
              gauges.add(
                  () ->
                      weighted(
                          cells, field, order.directions(), gains, logs, weights.weakWords())));
      weakWords.addAll(weights.weakWords());
    }
    return new Found(gauges, weakWords);
  }

  /** A weight multiplies volumes of an order d, so its d-th root multiplies lengths. */
  private static Gauge weighted(
      List<Cell> cells,
      FormField field,
      int order,
      Map<List<Cell>, double[]> gains,
      double[] logs,
      List<String> weakWords) {
    double[] roots = Arrays.stream(logs).map(log -> StrictMath.exp(log / order)).toArray();
    return Gauge.of(
        cells,
        order,
        cell -> Matrices.scaled(field.form(cell), roots[cell.index] * roots[cell.index]),
        (from, into) ->
            Matrices.scaled(
                Objects.requireNonNull(gains.get(List.of(from, into))),
                roots[into.index] / roots[from.index]),
        weakWords);
  }

  /** The lowest few that are worth trying, from areas on, or from lengths on a line. */
  private static List<Order> orders(Attractor attractor) {
    double[] exponents = attractor.spectrum();
    int n = exponents.length;
    List<Order> orders = new ArrayList<>();
    for (int d = Math.min(2, n); d <= n && orders.size() < MOST_ORDERS; d++) {
      double growth = Arrays.stream(exponents, 0, d).sum();
      double gap = d < n ? exponents[d - 1] - exponents[d] : Double.POSITIVE_INFINITY;
      if (growth > Weights.NEGLIGIBLE && gap > LEAST_GAP) {
        double below = d < n ? Math.min(DEEPEST, SHARE_OF_GAP * gap) : FAR_DOWN;
        orders.add(new Order(d, growth, exponents[d - 1] - below));
      }
    }
    return orders;
  }
}
