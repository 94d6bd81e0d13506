package crease.cones.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Matrix;
import crease.exact.Rational;
import crease.proof.ConeOutcome;
import crease.proof.ConeStrategy;
import crease.proof.Growth;
import crease.proof.MatrixGraph;
import crease.proof.NodeGrowth;
import crease.proof.ProofOptions;
import java.util.List;
import java.util.stream.Stream;

/** Made-up graphs, and what a strategy makes of them. */
final class Graphs {
  private Graphs() {}

  /** An edge whose matrices are each written as "a b c d". */
  static MatrixGraph.Edge edge(int from, int to, int steps, String... matrices) {
    return new MatrixGraph.Edge(
        from, to, from + ">" + to, steps, Stream.of(matrices).map(Graphs::matrix).toList());
  }

  private static Matrix matrix(String text) {
    List<Rational> m = Stream.of(text.split(" ", -1)).map(Rational::parse).toList();
    return new Matrix(m.get(0), m.get(1), m.get(2), m.get(3));
  }

  static ConeOutcome outcome(ConeStrategy strategy, MatrixGraph.Edge... edges) {
    return strategy.propose(graph(edges), ProofOptions.defaults().withRefinement());
  }

  /** The rate that a strategy proposes, once its proposal has been found true. */
  static double rate(ConeStrategy strategy, MatrixGraph.Edge... edges) {
    Growth growth = ((ConeOutcome.Proposed) outcome(strategy, edges)).growth();
    assertThat(growth.flaw(graph(edges))).isEmpty();
    return ((NodeGrowth) growth).gauge().rate().toDouble();
  }

  private static MatrixGraph graph(MatrixGraph.Edge... edges) {
    int last = Stream.of(edges).mapToInt(e -> Math.max(e.from(), e.to())).max().orElseThrow();
    return new MatrixGraph(last + 1, List.of(edges));
  }
}
