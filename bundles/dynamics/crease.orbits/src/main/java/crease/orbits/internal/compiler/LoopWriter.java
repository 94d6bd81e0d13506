package crease.orbits.internal.compiler;

import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;

/** Compiles a {@link Loop}, as one method. */
final class LoopWriter {
  private static final int STATE = 1;
  private static final int FIXED = 2;
  private static final int STEPS = 3;
  private static final int COUNTER = 4;

  private LoopWriter() {}

  /** The loop that replaces each input by the node at its place in {@code next}. */
  static Loop write(List<Node> inputs, List<Node> work, Map<Node, Integer> fixed, List<Node> next) {
    ClassBuilder builder = new ClassBuilder(Loop.class);
    builder.method(
        Opcodes.ACC_PUBLIC,
        "run",
        "([D[DI)V",
        code -> {
          Body body = new Body(code, COUNTER + 1, Arithmetic.class);
          inputs.forEach(input -> body.read(input, STATE, input.index()));
          fixed.forEach((node, place) -> body.read(node, FIXED, place));
          body.loop(COUNTER, STEPS, () -> step(body, inputs, work, next));
          inputs.forEach(input -> body.write(input, STATE, input.index()));
        });
    return builder.instance(Loop.class);
  }

  private static void step(Body body, List<Node> inputs, List<Node> work, List<Node> next) {
    work.forEach(body::compute);
    next.forEach(body::push);
    for (int i = inputs.size() - 1; i >= 0; i--) {
      body.keep(inputs.get(i));
    }
  }
}
