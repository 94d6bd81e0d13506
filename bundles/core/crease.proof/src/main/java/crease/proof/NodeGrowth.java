package crease.proof;

import crease.certificate.Gauge;
import crease.exact.Rational;
import java.util.Optional;

/**
 * The claim that a gauge, with a cone or a weight for each node, grows along every edge by its rate
 * for each step of the map.
 */
public record NodeGrowth(Gauge gauge) implements Growth {
  @Override
  public Optional<String> flaw(MatrixGraph graph) {
    if (!gauge.rate().isAbove(Rational.ONE)) {
      return Optional.of("the rate " + gauge.rate().toShortString() + " is not above 1");
    }
    if (gauge.size() != graph.nodes()) {
      return Optional.of("it serves " + gauge.size() + " nodes, not " + graph.nodes());
    }
    for (MatrixGraph.Edge edge : graph.edges()) {
      Optional<String> flaw = gauge.flaw(edge.from(), edge.to(), edge.matrices(), edge.steps());
      if (flaw.isPresent()) {
        return Optional.of("after " + edge.label() + ", " + flaw.get());
      }
    }
    return Optional.empty();
  }
}
