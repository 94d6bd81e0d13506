package crease.cones.internal;

import crease.certificate.ConeGauge;
import crease.proof.ConeOutcome;
import crease.proof.ConeStrategy;
import crease.proof.MatrixGraph;
import crease.proof.ProofOptions;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Proposes a cone for each node, with its rays scaled so that every edge stretches them. */
@Component
public final class ConeFieldStrategy implements ConeStrategy {
  private static final String TITLE = "Cone field: a cone for each node, invariant and expanding";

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
  public ConeOutcome propose(MatrixGraph graph, ProofOptions options) {
    ConeField field = new ConeField(RoundedGraph.of(graph));
    Optional<Set<Integer>> turning = field.grow();
    if (turning.isPresent()) {
      return WeightOutcomes.stopped(TITLE, "no invariant cones were found", turning.get());
    }
    Weights weights = Weights.balance(2 * graph.nodes(), field.terms(), options.refine());
    return WeightOutcomes.of(
        TITLE,
        "vectors in the cones",
        weights.growthPerStep(),
        weights.weakest().map(ray -> ray / 2),
        rate ->
            new ConeGauge(
                rate,
                IntStream.range(0, graph.nodes())
                    .mapToObj(node -> rays(field, weights, node))
                    .toList()));
  }

  private static ConeGauge.Rays rays(ConeField field, Weights weights, int node) {
    return new ConeGauge.Rays(
        field.ray(2 * node, weights.of(2 * node)),
        field.ray(2 * node + 1, weights.of(2 * node + 1)));
  }
}
