package crease.orbits.internal.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Compiles a {@link LaneStep} as several short loops over the lanes. The JVM's optimising compiler
 * turns such a loop into vector instructions, but only if it is short and has no branch or call.
 * Where it does not, the same operations run one at a time, to the same bits.
 */
final class LaneWriter {
  /** The longest loop that is still vectorised, in the compiler's operations; found by trial. */
  private static final int LONGEST_LOOP = 36;

  /** What it takes to read or write one more row. */
  private static final int ROW_COST = 4;

  /** The JVM inlines no method above this many bytes. An inlined loop is often not vectorised. */
  private static final int LONGEST_INLINED = 325;

  private static final String DESCRIPTOR = "([[DI)V";
  private static final int ROWS = 0;
  private static final int LANES = 1;
  private static final int LANE = 2;

  /** To work out a node, unless it is known already, and to store it in some rows of results. */
  private record Task(Node node, boolean computed, List<Integer> results) {
    List<Node> needs() {
      return computed ? node.operands : List.of(node);
    }
  }

  private final List<Task> tasks = new ArrayList<>();
  private final Set<Node> planned = new HashSet<>();
  private final List<Node> next;

  /** The row from which a loop can read each node that it does not work out itself. */
  private final Map<Node, Integer> homes = new HashMap<>();

  /** For each node, the last task that needs it. */
  private final Map<Node, Integer> lastUses = new HashMap<>();

  private int rows;

  /** Plans the step that replaces each input by the node at its place in {@code next}. */
  LaneWriter(List<Node> inputs, Map<Node, Integer> fixed, List<Node> next) {
    this.next = next;
    inputs.forEach(input -> homes.put(input, input.index()));
    fixed.forEach((node, place) -> homes.put(node, 2 * next.size() + place));
    rows = 2 * next.size() + fixed.size();
    for (Node result : new LinkedHashSet<>(next)) {
      if (result.isLiteral() || homes.containsKey(result)) {
        tasks.add(new Task(result, false, resultRows(result)));
      } else {
        plan(result);
      }
    }
    for (int k = 0; k < tasks.size(); k++) {
      for (Node needed : tasks.get(k).needs()) {
        lastUses.put(needed, k);
      }
    }
  }

  /** Plans a node just after its operands, so that few values pass from one loop to another. */
  private void plan(Node node) {
    if (!node.isLiteral() && !homes.containsKey(node) && planned.add(node)) {
      node.operands.forEach(this::plan);
      tasks.add(new Task(node, true, resultRows(node)));
    }
  }

  private List<Integer> resultRows(Node node) {
    return IntStream.range(0, next.size())
        .filter(i -> next.get(i).id == node.id)
        .mapToObj(i -> next.size() + i)
        .toList();
  }

  /** How many rows the step needs, once it is written. */
  int rows() {
    return rows;
  }

  LaneStep write() {
    ClassBuilder builder = new ClassBuilder(LaneStep.class);
    int[] cuts = cuts();
    for (int k = 1; k < cuts.length; k++) {
      int from = cuts[k - 1];
      int to = cuts[k];
      builder.method(Opcodes.ACC_STATIC, "loop" + k, DESCRIPTOR, code -> loop(code, from, to));
    }
    builder.method(
        Opcodes.ACC_PUBLIC,
        "run",
        DESCRIPTOR,
        code -> IntStream.range(1, cuts.length).forEach(k -> call(code, k)));
    return builder.instance(LaneStep.class);
  }

  /** Where loops begin and end, so that each is short enough and all together cost least. */
  private int[] cuts() {
    int[] least = new int[tasks.size() + 1];
    int[] ends = new int[tasks.size() + 1];
    for (int from = tasks.size() - 1; from >= 0; from--) {
      least[from] = Integer.MAX_VALUE;
      for (int to = from + 1; to <= tasks.size(); to++) {
        int cost = cost(from, to);
        if (cost > LONGEST_LOOP && to > from + 1) {
          break;
        }
        if (cost + least[to] <= least[from]) {
          least[from] = cost + least[to];
          ends[from] = to;
        }
      }
    }
    IntStream starts = IntStream.iterate(0, from -> from < tasks.size(), from -> ends[from]);
    return IntStream.concat(starts, IntStream.of(tasks.size())).toArray();
  }

  private int cost(int from, int to) {
    int cost = ROW_COST * reads(from, to).size();
    for (Task task : tasks.subList(from, to)) {
      int writes = Math.max(task.results().size(), isNeededFrom(task, to) ? 1 : 0);
      cost += ROW_COST * writes + (task.computed() ? cost(task.node().primitive) : 0);
    }
    return cost;
  }

  /** A function that has no vector instruction gets a loop to itself. */
  private static int cost(Primitive primitive) {
    return switch (primitive) {
      case ADD, SUBTRACT, MULTIPLY, QUOTIENT, NEGATE, CHAIN, ABS, MIN, MAX, FLOOR, SQRT -> 1;
      case SIDE, SIGN -> 2;
      case DIVIDE -> 3;
      case SELECT -> 4;
      case LESS, AT_MOST -> 5;
      default -> LONGEST_LOOP;
    };
  }

  private Set<Node> reads(int from, int to) {
    Set<Node> reads = new LinkedHashSet<>();
    tasks.subList(from, to).forEach(task -> reads.addAll(task.needs()));
    tasks.subList(from, to).stream().filter(Task::computed).map(Task::node).forEach(reads::remove);
    reads.removeIf(Node::isLiteral);
    return reads;
  }

  private boolean isNeededFrom(Task task, int first) {
    return task.computed() && lastUses.getOrDefault(task.node(), 0) >= first;
  }

  private static void call(MethodVisitor code, int loop) {
    code.visitVarInsn(Opcodes.ALOAD, ROWS + 1);
    code.visitVarInsn(Opcodes.ILOAD, LANES + 1);
    code.visitMethodInsn(Opcodes.INVOKESTATIC, ClassBuilder.NAME, "loop" + loop, DESCRIPTOR, false);
  }

  private void loop(MethodVisitor code, int from, int to) {
    Map<Integer, Node> read = new LinkedHashMap<>();
    Map<Integer, Node> written = new LinkedHashMap<>();
    reads(from, to).forEach(node -> read.put(Objects.requireNonNull(homes.get(node)), node));
    for (Task task : tasks.subList(from, to)) {
      task.results().forEach(row -> written.put(row, task.node()));
      if (isNeededFrom(task, to)) {
        int home = task.results().isEmpty() ? rows++ : task.results().get(0);
        homes.put(task.node(), home);
        written.put(home, task.node());
      }
    }
    // Each row is kept in a local variable, in this order.
    List<Integer> used = Stream.concat(read.keySet().stream(), written.keySet().stream()).toList();
    IntUnaryOperator local = row -> LANE + 1 + used.indexOf(row);
    Body body = new Body(code, LANE + 1 + used.size(), LaneArithmetic.class);
    IntStream.range(0, LONGEST_INLINED).forEach(any -> code.visitInsn(Opcodes.NOP));
    for (int row : used) {
      code.visitVarInsn(Opcodes.ALOAD, ROWS);
      body.pushIndex(row);
      code.visitInsn(Opcodes.AALOAD);
      code.visitVarInsn(Opcodes.ASTORE, local.applyAsInt(row));
    }
    body.loop(
        LANE,
        LANES,
        () -> {
          read.forEach((row, node) -> body.readAt(node, local.applyAsInt(row), LANE));
          tasks.subList(from, to).stream()
              .filter(Task::computed)
              .map(Task::node)
              .forEach(body::compute);
          written.forEach((row, node) -> body.writeAt(node, local.applyAsInt(row), LANE));
        });
  }
}
