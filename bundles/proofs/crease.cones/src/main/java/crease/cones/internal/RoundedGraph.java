package crease.cones.internal;

import crease.exact.Matrix;
import crease.exact.Rational;
import crease.proof.MatrixGraph;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;

/**
 * A graph with its matrices in doubles, and each node's edges at hand.
 *
 * @param yUnit the unit of y in these matrices, which keeps angles apart if the axes differ in
 *     scale
 */
record RoundedGraph(
    List<Edge> edges, List<List<Edge>> leaving, List<List<Edge>> entering, Rational yUnit) {
  private static final int SHORTEST_PATH = 24;
  private static final int LONGEST_PATH = 256;
  private static final double STRONG_COUPLING = 100;

  /** The matrix with rows (a, b) and (c, d). */
  record Linear(double a, double b, double c, double d) {
    static Linear of(Matrix m, Rational yUnit) {
      return new Linear(
          m.a().toDouble(),
          m.b().times(yUnit).toDouble(),
          m.c().over(yUnit).toDouble(),
          m.d().toDouble());
    }

    /** The symmetric bilinear form whose value at (M, M) is det M. */
    double mixedDeterminant(Linear other) {
      return (a * other.d + other.a * d - b * other.c - other.b * c) / 2;
    }
  }

  record Edge(int from, int to, int steps, List<Linear> matrices) {}

  static RoundedGraph of(MatrixGraph graph) {
    IdentityHashMap<Matrix, Linear> rounded = new IdentityHashMap<>();
    for (MatrixGraph.Edge exact : graph.edges()) {
      exact.matrices().forEach(m -> rounded.computeIfAbsent(m, key -> Linear.of(m, Rational.ONE)));
    }
    Rational yUnit = yUnit(rounded.values());
    rounded.replaceAll((m, plain) -> Linear.of(m, yUnit));
    List<Edge> edges = new ArrayList<>();
    List<List<Edge>> leaving = emptyLists(graph.nodes());
    List<List<Edge>> entering = emptyLists(graph.nodes());
    for (MatrixGraph.Edge exact : graph.edges()) {
      List<Linear> matrices = new ArrayList<>();
      exact.matrices().forEach(m -> matrices.add(rounded.get(m)));
      Edge edge = new Edge(exact.from(), exact.to(), exact.steps(), matrices);
      edges.add(edge);
      leaving.get(edge.from()).add(edge);
      entering.get(edge.to()).add(edge);
    }
    return new RoundedGraph(edges, leaving, entering, yUnit);
  }

  /**
   * A power of ten by which to rescale y if the off-diagonal entries are large and unbalanced. It
   * brings the larger down to about 1, or to the size of the other.
   */
  private static Rational yUnit(Collection<Linear> matrices) {
    double b = matrices.stream().mapToDouble(m -> Math.abs(m.b)).max().orElse(0);
    double c = matrices.stream().mapToDouble(m -> Math.abs(m.c)).max().orElse(0);
    double factor = Math.min(Math.max(b, c), Math.sqrt(Math.max(b / c, c / b)));
    int digits = factor > STRONG_COUPLING ? (int) Math.round(StrictMath.log10(factor)) : 0;
    return Rational.of(BigDecimal.ONE.scaleByPowerOfTen(b > c ? -digits : digits));
  }

  private static List<List<Edge>> emptyLists(int count) {
    return Stream.<List<Edge>>generate(ArrayList::new).limit(count).toList();
  }

  /** How many edges a direction is followed along to find where it settles. */
  int longPath() {
    return Math.min(LONGEST_PATH, SHORTEST_PATH + 2 * nodes());
  }

  int nodes() {
    return leaving.size();
  }
}
