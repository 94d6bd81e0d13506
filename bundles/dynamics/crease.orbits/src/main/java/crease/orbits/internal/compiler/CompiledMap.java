package crease.orbits.internal.compiler;

import crease.model.formula.Equations;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;

/** The code for one family's equations. It serves all values of the parameters, and all threads. */
public final class CompiledMap {
  private static final Map<Equations, CompiledMap> KNOWN = new WeakHashMap<>();

  private final Graph graph = new Graph();

  /** The place among the {@link #fixed} numbers of each node that is one. */
  private final Map<Node, Integer> fixed = new LinkedHashMap<>();

  private final Routine fixing;
  private final Routine image;
  private final Routine linearised;
  private final Optional<TangentStep> tangentStep;
  private final int scratchLength;

  private CompiledMap(Equations equations) {
    Values values = new Values(graph, equations);
    List<Node> next = equations.next().stream().map(values::of).toList();
    List<Derivatives> columns =
        equations.variables().stream()
            .map(variable -> new Derivatives(graph, values, equations, variable))
            .toList();
    List<Node> jacobian =
        equations.next().stream()
            .flatMap(term -> columns.stream().map(column -> column.of(term)))
            .toList();
    List<Node> both = Stream.concat(next.stream(), jacobian.stream()).toList();
    Optional<TangentStep> step =
        next.size() <= 2
            ? Optional.of(new TangentStep(graph, next, jacobian, fixed))
            : Optional.empty();
    step.ifPresent(tangent -> fix(tangent.results()));
    fix(both);
    tangentStep = step.filter(TangentStep::isShortEnough);

    List<Node> constants = List.copyOf(fixed.keySet());
    List<RoutineWriter> writers =
        List.of(
            new RoutineWriter(graph.operations(constants, false), Map.of(), constants),
            new RoutineWriter(graph.operations(next, true), fixed, next),
            new RoutineWriter(graph.operations(both, true), fixed, both));
    fixing = writers.get(0).write();
    image = writers.get(1).write();
    linearised = writers.get(2).write();
    scratchLength = writers.stream().mapToInt(RoutineWriter::scratchLength).max().orElse(0);
  }

  /** The code for some equations, which is compiled when they are first met. */
  public static synchronized CompiledMap of(Equations equations) {
    return KNOWN.computeIfAbsent(equations, CompiledMap::new);
  }

  /** The numbers that depend on the parameters alone. */
  public double[] fixed(double[] parameters) {
    double[] numbers = new double[fixed.size()];
    fixing.run(parameters, parameters, numbers, new double[scratchLength]);
    return numbers;
  }

  public int scratchLength() {
    return scratchLength;
  }

  /** From a point to its image, with NaN for what is undefined. */
  public Routine image() {
    return image;
  }

  /** From a point to its image, followed by the Jacobian, row by row. */
  public Routine linearised() {
    return linearised;
  }

  /** For a map of one or two variables whose formulas are not very long. */
  public Optional<TangentStep> tangentStep() {
    return tangentStep;
  }

  /** Gives a place to each node that does not vary, and that a step needs for these results. */
  private void fix(List<Node> results) {
    Stream.concat(
            results.stream(),
            graph.operations(results, true).stream().flatMap(n -> n.operands.stream()))
        .filter(node -> !node.varies && !node.isLiteral())
        .forEach(node -> fixed.putIfAbsent(node, fixed.size()));
  }
}
