package crease.cones.internal;

import crease.certificate.AreaGauge;
import crease.certificate.Gauge;
import crease.cones.internal.RoundedGraph.Edge;
import crease.cones.internal.RoundedGraph.Linear;
import crease.proof.ConeOutcome;
import crease.proof.ConeStrategy;
import crease.proof.MatrixGraph;
import crease.proof.ProofOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/**
 * Proposes a weight for each node, such that every edge expands weighted area. This needs no cones,
 * and so serves attractors that fill an area, where derivatives turn vectors round.
 */
@Component
public final class AreaStrategy implements ConeStrategy {
  private static final String TITLE = "Area: a weight for each node, under which areas grow";
  private static final String WHAT = "areas";

  @Override
  public String name() {
    return "area";
  }

  @Override
  public String description() {
    return "Growth of area, with a weight for each node of the graph; needs no cones";
  }

  @Override
  public int rank() {
    return 300;
  }

  @Override
  public boolean needsGrowingAreas() {
    return true;
  }

  @Override
  public ConeOutcome propose(MatrixGraph graph, ProofOptions options) {
    List<Weights.Term> terms = new ArrayList<>();
    for (Edge edge : RoundedGraph.of(graph).edges()) {
      terms.add(new Weights.Term(edge.from(), edge.steps(), edge.to(), factor(edge), edge.to(), 0));
    }
    if (terms.stream().anyMatch(term -> !(term.alpha() > 0))) {
      return WeightOutcomes.hopeless(TITLE, "a determinant is zero, or may be");
    }
    if (terms.stream().noneMatch(term -> term.alpha() > 1)) {
      return WeightOutcomes.hopeless(TITLE, "no determinant exceeds 1 in size");
    }
    Weights weights = Weights.balance(graph.nodes(), terms, options.refine());
    if (options.shortestCertificate() && weights.growthPerStep() > 0) {
      Optional<Gauge> shortest = ShortestGauge.ofAreas(graph, weights);
      if (shortest.isPresent()) {
        return WeightOutcomes.proposed(TITLE, WHAT, shortest.get(), Set.of());
      }
    }
    return WeightOutcomes.of(
        TITLE,
        WHAT,
        weights.growthPerStep() / 2,
        weights.weakest(),
        rate ->
            new AreaGauge(
                rate,
                IntStream.range(0, graph.nodes())
                    .mapToObj(node -> Decimals.near(weights.of(node), weights.of(node)))
                    .toList()));
  }

  /** The least mixed determinant in size; not positive unless they have one sign. */
  private static double factor(Edge edge) {
    Linear first = edge.matrices().get(0);
    double sign = Math.signum(first.mixedDeterminant(first));
    double least = Double.MAX_VALUE;
    for (Linear one : edge.matrices()) {
      for (Linear other : edge.matrices()) {
        least = Math.min(least, sign * one.mixedDeterminant(other));
      }
    }
    return least;
  }
}
