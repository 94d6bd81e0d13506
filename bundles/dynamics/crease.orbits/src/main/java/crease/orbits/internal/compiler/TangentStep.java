package crease.orbits.internal.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A step of a map of one or two variables together with what its exponents need. The state is the
 * point, a tangent vector and, if the determinant varies in the plane, an area that it multiplies.
 */
public final class TangentStep {
  /** A determinant that is this small a share of its two products is 0, but for rounding. */
  private static final double CANCELLED = 0x1p-50;

  /** So many nodes fit a method that the JVM still compiles. */
  private static final int MOST_NODES = 350;

  /** The code for many orbits at once, and how many rows it needs. */
  public record Lanes(LaneStep step, int rows) {}

  private final Graph graph;
  private final List<Node> state;
  private final List<Node> next = new ArrayList<>();
  private final Node determinant;
  private final Map<Node, Integer> fixed;
  private @Nullable Loop loop;
  private @Nullable Lanes lanes;

  /**
   * Adds the step's nodes to a graph.
   *
   * @param fixed the places of the nodes that do not vary, to be filled before any code is used
   */
  TangentStep(Graph graph, List<Node> image, List<Node> jacobian, Map<Node, Integer> fixed) {
    int n = image.size();
    this.graph = graph;
    this.fixed = fixed;
    this.determinant = n == 1 ? graph.literal(1) : determinant(graph, jacobian);
    this.state =
        IntStream.range(0, 2 * n + (determinant.varies ? 1 : 0)).mapToObj(graph::input).toList();
    next.addAll(image);
    Node alarm = alarm(graph, image);
    for (int i = 0; i < n; i++) {
      Node sum = graph.literal(0);
      for (int j = 0; j < n; j++) {
        sum = graph.plus(sum, graph.times(jacobian.get(i * n + j), state.get(n + j)));
      }
      next.add(graph.plus(sum, alarm));
    }
    if (determinant.varies) {
      next.add(graph.times(determinant, state.get(2 * n)));
    }
  }

  private static Node determinant(Graph graph, List<Node> jacobian) {
    Node ad = graph.times(jacobian.get(0), jacobian.get(3));
    Node bc = graph.times(jacobian.get(1), jacobian.get(2));
    Node difference = graph.minus(ad, bc);
    if (ad.is(0) || bc.is(0)) {
      return difference;
    }
    Node rounding = graph.times(graph.literal(CANCELLED), graph.apply(Primitive.ABS, ad));
    Node clear = graph.apply(Primitive.LESS, rounding, graph.apply(Primitive.ABS, difference));
    return graph.times(clear, difference);
  }

  /**
   * Zero, or NaN if the image is undefined. Later steps may forget a variable that had no value, so
   * this is added to the tangent vector, which keeps it.
   */
  private static Node alarm(Graph graph, List<Node> image) {
    return image.stream()
        .filter(value -> graph.partsOf(List.of(value)).stream().anyMatch(TangentStep::mayFail))
        .map(value -> graph.apply(Primitive.MULTIPLY, graph.literal(0), value))
        .reduce(graph.literal(0), graph::plus);
  }

  private static boolean mayFail(Node node) {
    return switch (node.primitive) {
      case DIVIDE, SQRT, LOG, POWER -> true;
      case QUOTIENT -> !node.operands.get(1).isLiteral() || node.operands.get(1).is(0);
      default -> Double.isNaN(node.number);
    };
  }

  /** The nodes whose values it needs. */
  List<Node> results() {
    return Stream.concat(next.stream(), Stream.of(determinant)).toList();
  }

  boolean isShortEnough() {
    return graph.operations(next, true).size() + fixed.size() <= MOST_NODES;
  }

  /** How many numbers the state has. */
  public int length() {
    return state.size();
  }

  /** The determinant in the plane, if it is the same everywhere. */
  public OptionalDouble determinant(double[] numbers) {
    if (determinant.varies) {
      return OptionalDouble.empty();
    }
    Integer place = fixed.get(determinant);
    return OptionalDouble.of(place == null ? determinant.number : numbers[place]);
  }

  public synchronized Loop loop() {
    if (loop == null) {
      loop = LoopWriter.write(state, graph.operations(next, true), fixed, next);
    }
    return loop;
  }

  public synchronized Lanes lanes() {
    if (lanes == null) {
      LaneWriter writer = new LaneWriter(state, fixed, next);
      lanes = new Lanes(writer.write(), writer.rows());
    }
    return lanes;
  }
}
