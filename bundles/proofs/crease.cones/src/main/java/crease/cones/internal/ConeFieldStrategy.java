package crease.cones.internal;

import crease.certificate.ConeGauge;
import crease.certificate.Gauge;
import crease.proof.ConeOutcome;
import crease.proof.ConeStrategy;
import crease.proof.MatrixGraph;
import crease.proof.ProofOptions;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Proposes a cone for each node, with its rays scaled so that every edge stretches them. */
@Component
public final class ConeFieldStrategy implements ConeStrategy {
  private static final String TITLE = "Cone field: a cone for each node, invariant and expanding";
  private static final String WHAT = "vectors in the cones";

  /** By how many radians a cone is widened beyond an image. */
  private static final double PADDING = 1e-7;

  /** The paddings that leave room to round rays to few digits, the widest first. */
  private static final double[] WIDE_PADDINGS = {5e-3, 5e-4, 5e-5, 5e-6};

  /** Short rays keep this share of the logarithmic growth. */
  private static final double SHARE_KEPT = 0.9;

  /** So many separate paths that turn the cones too far are reported at once, to save rounds. */
  private static final int MOST_PATHS = 16;

  /** A graph of more nodes gets one at a time, since each path costs cells that may run out. */
  private static final int MANY_NODES = 1500;

  @Override
  public String name() {
    return "cone-field";
  }

  @Override
  public String description() {
    return "A cone for each node of the graph, with weights on its rays";
  }

  @Override
  public int rank() {
    return 200;
  }

  @Override
  public ConeOutcome propose(MatrixGraph exact, ProofOptions options) {
    RoundedGraph graph = RoundedGraph.of(exact);
    DirectionCharts charts = new DirectionCharts(graph);
    ConeField field = new ConeField(graph, charts, PADDING);
    Optional<Set<Integer>> turning = field.grow(new BitSet());
    if (turning.isPresent()) {
      return WeightOutcomes.stopped(
          TITLE, "no invariant cones were found", withOtherPaths(graph, charts, turning.get()));
    }
    Weights weights = Weights.balance(2 * graph.nodes(), field.terms(), options.refine());
    double growth = weights.growthPerStep();
    if (options.shortestCertificate() && growth > 0) {
      Optional<Gauge> shortest = ShortestGauge.ofCones(exact, graph, charts, growth);
      if (shortest.isPresent()) {
        return WeightOutcomes.proposed(TITLE, WHAT, shortest.get(), Set.of());
      }
    }
    Optional<List<ConeGauge.Rays>> shortRays =
        options.shortCertificate() && growth > 0
            ? shortRays(graph, charts, SHARE_KEPT * growth)
            : Optional.empty();
    return shortRays.isPresent()
        ? outcome(SHARE_KEPT * growth, weights, shortRays::get)
        : outcome(growth, weights, () -> rays(graph, field, weights));
  }

  /** The nodes of a path, and of further ones that fail when those are left out. */
  private static Set<Integer> withOtherPaths(
      RoundedGraph graph, DirectionCharts charts, Set<Integer> first) {
    Set<Integer> weak = new TreeSet<>(first);
    BitSet leftOut = new BitSet();
    Optional<Set<Integer>> path = Optional.of(first);
    int most = graph.nodes() > MANY_NODES ? 1 : MOST_PATHS;
    for (int paths = 1; paths < most && path.isPresent(); paths++) {
      path.get().forEach(leftOut::set);
      path = new ConeField(graph, charts, PADDING).grow(leftOut);
      path.ifPresent(weak::addAll);
    }
    return weak;
  }

  private static Optional<List<ConeGauge.Rays>> shortRays(
      RoundedGraph graph, DirectionCharts charts, double leastGrowth) {
    for (double padding : WIDE_PADDINGS) {
      ConeField field = new ConeField(graph, charts, padding);
      if (field.grow(new BitSet()).isEmpty()) {
        Weights weights = Weights.balance(2 * graph.nodes(), field.terms(), false);
        if (weights.growthPerStep() > leastGrowth) {
          return ShortRays.of(graph, field, weights, leastGrowth);
        }
      }
    }
    return Optional.empty();
  }

  private static ConeOutcome outcome(
      double growth, Weights weights, Supplier<List<ConeGauge.Rays>> rays) {
    return WeightOutcomes.of(
        TITLE,
        WHAT,
        growth,
        weights.weakest().map(ray -> ray / 2),
        rate -> new ConeGauge(rate, rays.get()));
  }

  private static List<ConeGauge.Rays> rays(RoundedGraph graph, ConeField field, Weights weights) {
    return IntStream.range(0, graph.nodes())
        .mapToObj(
            node ->
                new ConeGauge.Rays(
                    field.ray(2 * node, weights.of(2 * node)),
                    field.ray(2 * node + 1, weights.of(2 * node + 1))))
        .toList();
  }
}
