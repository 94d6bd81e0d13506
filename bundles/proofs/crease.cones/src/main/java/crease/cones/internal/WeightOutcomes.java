package crease.cones.internal;

import crease.certificate.Gauge;
import crease.exact.Rational;
import crease.proof.ConeOutcome;
import crease.proof.Findings;
import crease.proof.NodeGrowth;
import crease.proof.Step;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The outcomes of the strategies that look for {@link Weights}, with their one step of a report.
 */
final class WeightOutcomes {
  /** Less growth than this would be lost in rounding the rate. */
  private static final double LEAST_GROWTH = 1e-7;

  private static final double MOST_GROWTH = 700;

  private WeightOutcomes() {}

  /**
   * A proposal if there is growth, and otherwise a stop.
   *
   * @param what what should grow, in the plural
   * @param growth the logarithm of the rate that the weights give
   * @param weakest the nodes of the cycle that grows least
   */
  static ConeOutcome of(
      String title,
      String what,
      double growth,
      IntStream weakest,
      Function<Rational, Gauge> gauge) {
    Set<Integer> cycle = weakest.boxed().collect(Collectors.toCollection(TreeSet::new));
    if (!(growth > LEAST_GROWTH)) {
      return stopped(title, what + " were not found to grow along every cycle", cycle);
    }
    return proposed(title, what, gauge.apply(Decimals.rate(Math.min(growth, MOST_GROWTH))), cycle);
  }

  static ConeOutcome proposed(String title, String what, Gauge gauge, Set<Integer> weakNodes) {
    Rational rate = gauge.rate();
    Supplier<List<Step>> steps =
        () ->
            List.of(
                new Step(
                    title,
                    true,
                    List.of("Weighted, " + what + " grow at the rate c = " + rate + ".")));
    return new ConeOutcome.Proposed(
        new NodeGrowth(gauge), new Findings(Map.of(), steps), weakNodes);
  }

  static ConeOutcome stopped(String title, String reason, Set<Integer> weakNodes) {
    return new ConeOutcome.Stopped(reason, failure(title, reason), weakNodes);
  }

  static ConeOutcome hopeless(String title, String reason) {
    return new ConeOutcome.Hopeless(reason, failure(title, reason));
  }

  private static Findings failure(String title, String reason) {
    String sentence = Character.toUpperCase(reason.charAt(0)) + reason.substring(1) + ".";
    return Findings.of(new Step(title, false, List.of(sentence)));
  }
}
