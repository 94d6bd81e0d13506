package crease.orbits.internal.compiler;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes the instructions for nodes into a method, and keeps their values in local variables. */
final class Body {
  private static final int SHORT_BITS = 15;

  private final MethodVisitor code;
  private final Class<?> choices;
  private final Map<Node, Integer> locals = new HashMap<>();
  private int firstFree;

  /**
   * Starts a method.
   *
   * @param firstFree the first local variable that is not taken
   * @param choices {@link Arithmetic} or {@link LaneArithmetic}
   */
  Body(MethodVisitor code, int firstFree, Class<?> choices) {
    this.code = code;
    this.firstFree = firstFree;
    this.choices = choices;
  }

  /** Whether {@link #push} can be called for a node. */
  boolean has(Node node) {
    return node.isLiteral() || locals.containsKey(node);
  }

  void push(Node node) {
    if (node.isLiteral()) {
      code.visitLdcInsn(node.number);
    } else {
      code.visitVarInsn(Opcodes.DLOAD, Objects.requireNonNull(locals.get(node)));
    }
  }

  /** Pops the value of a node. */
  void keep(Node node) {
    if (locals.putIfAbsent(node, firstFree) == null) {
      firstFree += 2;
    }
    code.visitVarInsn(Opcodes.DSTORE, Objects.requireNonNull(locals.get(node)));
  }

  /** Works out a node whose operands it {@link #has}. */
  void compute(Node node) {
    node.operands.forEach(this::push);
    switch (node.primitive) {
      case ADD -> code.visitInsn(Opcodes.DADD);
      case SUBTRACT -> code.visitInsn(Opcodes.DSUB);
      case MULTIPLY -> code.visitInsn(Opcodes.DMUL);
      case QUOTIENT -> code.visitInsn(Opcodes.DDIV);
      case NEGATE -> code.visitInsn(Opcodes.DNEG);
      default ->
          code.visitMethodInsn(
              Opcodes.INVOKESTATIC,
              Type.getInternalName(node.primitive.isChoice() ? choices : Arithmetic.class),
              node.primitive.method(),
              "(" + "D".repeat(node.operands.size()) + ")D",
              false);
    }
    keep(node);
  }

  /** Takes a node's value from the array in a local variable. */
  void read(Node node, int array, int index) {
    code.visitVarInsn(Opcodes.ALOAD, array);
    pushIndex(index);
    code.visitInsn(Opcodes.DALOAD);
    keep(node);
  }

  /** Puts a node's value into the array in a local variable. */
  void write(Node node, int array, int index) {
    code.visitVarInsn(Opcodes.ALOAD, array);
    pushIndex(index);
    push(node);
    code.visitInsn(Opcodes.DASTORE);
  }

  /** As {@link #read}, with the index in a local variable. */
  void readAt(Node node, int array, int index) {
    code.visitVarInsn(Opcodes.ALOAD, array);
    code.visitVarInsn(Opcodes.ILOAD, index);
    code.visitInsn(Opcodes.DALOAD);
    keep(node);
  }

  /** As {@link #write}, with the index in a local variable. */
  void writeAt(Node node, int array, int index) {
    code.visitVarInsn(Opcodes.ALOAD, array);
    code.visitVarInsn(Opcodes.ILOAD, index);
    push(node);
    code.visitInsn(Opcodes.DASTORE);
  }

  /** A large index is pushed in two halves, as the constant pool has too little room for all. */
  void pushIndex(int index) {
    code.visitIntInsn(Opcodes.SIPUSH, index & Short.MAX_VALUE);
    if (index > Short.MAX_VALUE) {
      code.visitIntInsn(Opcodes.SIPUSH, index >> SHORT_BITS);
      code.visitIntInsn(Opcodes.BIPUSH, SHORT_BITS);
      code.visitInsn(Opcodes.ISHL);
      code.visitInsn(Opcodes.IADD);
    }
  }

  /** Repeats some instructions while the int in one local variable counts up to that in another. */
  void loop(int counter, int limit, Runnable instructions) {
    Label test = new Label();
    Label end = new Label();
    code.visitInsn(Opcodes.ICONST_0);
    code.visitVarInsn(Opcodes.ISTORE, counter);
    code.visitLabel(test);
    code.visitVarInsn(Opcodes.ILOAD, counter);
    code.visitVarInsn(Opcodes.ILOAD, limit);
    code.visitJumpInsn(Opcodes.IF_ICMPGE, end);
    instructions.run();
    code.visitIincInsn(counter, 1);
    code.visitJumpInsn(Opcodes.GOTO, test);
    code.visitLabel(end);
  }
}
