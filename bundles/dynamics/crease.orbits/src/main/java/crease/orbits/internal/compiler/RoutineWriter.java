package crease.orbits.internal.compiler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Compiles a {@link Routine}. The JVM refuses a method of 64 kB, and only interprets one of 8 kB,
 * so a long one is cut into parts, which hand values on through the scratch array.
 */
final class RoutineWriter {
  /** A node takes at most 100 bytes: three operands read, a call, and the result stored. */
  private static final int NODES_IN_PART = 64;

  private static final String DESCRIPTOR = "([D[D[D[D)V";
  private static final int IN = 0;
  private static final int FIXED = 1;
  private static final int OUT = 2;
  private static final int SCRATCH = 3;
  private static final int ARGUMENTS = 4;

  private final Map<Node, Integer> fixed;
  private final List<Node> outputs;
  private final List<Node> work;

  /** The place in the scratch array of each node that is used outside its own part. */
  private final Map<Node, Integer> handedOn = new HashMap<>();

  /**
   * Plans a routine.
   *
   * @param work the nodes to work out, each after its operands
   * @param fixed the places of the nodes that are known already, apart from inputs and parameters
   */
  RoutineWriter(List<Node> work, Map<Node, Integer> fixed, List<Node> outputs) {
    this.work = work;
    this.fixed = fixed;
    this.outputs = outputs;
    Map<Node, Integer> parts = new HashMap<>();
    for (int task = 0; task < tasks(); task++) {
      int part = task / NODES_IN_PART;
      for (Node needed : needs(task)) {
        if (parts.getOrDefault(needed, part) != part) {
          handedOn.putIfAbsent(needed, handedOn.size());
        }
      }
      if (task < work.size()) {
        parts.put(work.get(task), part);
      }
    }
  }

  int scratchLength() {
    return handedOn.size();
  }

  Routine write() {
    ClassBuilder builder = new ClassBuilder(Routine.class);
    int parts = (tasks() + NODES_IN_PART - 1) / NODES_IN_PART;
    for (int part = 0; part < parts; part++) {
      int first = part * NODES_IN_PART;
      builder.method(Opcodes.ACC_STATIC, "part" + part, DESCRIPTOR, code -> part(code, first));
    }
    builder.method(
        Opcodes.ACC_PUBLIC,
        "run",
        DESCRIPTOR,
        code -> IntStream.range(0, parts).forEach(part -> call(code, part)));
    return builder.instance(Routine.class);
  }

  /** A task is to work out one node or, after all those, to store one output. */
  private int tasks() {
    return work.size() + outputs.size();
  }

  private List<Node> needs(int task) {
    return task < work.size() ? work.get(task).operands : List.of(outputs.get(task - work.size()));
  }

  private static void call(MethodVisitor code, int part) {
    IntStream.rangeClosed(1, ARGUMENTS).forEach(local -> code.visitVarInsn(Opcodes.ALOAD, local));
    code.visitMethodInsn(Opcodes.INVOKESTATIC, ClassBuilder.NAME, "part" + part, DESCRIPTOR, false);
  }

  private void part(MethodVisitor code, int first) {
    Body body = new Body(code, ARGUMENTS, Arithmetic.class);
    for (int task = first; task < Math.min(first + NODES_IN_PART, tasks()); task++) {
      needs(task).forEach(needed -> fetch(body, needed));
      if (task < work.size()) {
        Node node = work.get(task);
        body.compute(node);
        Optional.ofNullable(handedOn.get(node)).ifPresent(at -> body.write(node, SCRATCH, at));
      } else {
        body.write(needs(task).get(0), OUT, task - work.size());
      }
    }
  }

  private void fetch(Body body, Node node) {
    if (body.has(node)) {
      return;
    }
    Integer place = fixed.get(node);
    if (place != null) {
      body.read(node, FIXED, place);
    } else {
      Integer handed = handedOn.get(node);
      body.read(node, handed == null ? IN : SCRATCH, handed == null ? node.index() : handed);
    }
  }
}
