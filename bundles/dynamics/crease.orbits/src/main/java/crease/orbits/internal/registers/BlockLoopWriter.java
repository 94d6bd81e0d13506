package crease.orbits.internal.registers;

import crease.orbits.internal.compiler.ClassBuilder;
import crease.orbits.internal.registers.BlockLoop.Row;
import crease.orbits.internal.registers.VectorCode.Term;
import java.util.EnumSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes the {@link BlockLoop} as bytecode, since javac always warns of source that uses an
 * incubating module. A step takes (x, y) to (tau x + y + mu, -delta x), and (u, v) to (tau u + v,
 * -delta u). No product is fused with a sum, so the bits are those of plain doubles.
 */
final class BlockLoopWriter {
  /** Each step waits for the last, so a block has several vectors, whose steps overlap. */
  private static final int VECTORS = 3;

  // The method's local variables. A row of each vector has one more, from FIRST_ROW on.
  private static final int ROWS = 1;
  private static final int FIRST_LANE = 2;
  private static final int STEPS = 3;
  private static final int MU = 4;
  private static final int MINUS_MU = 6;
  private static final int IS_LEFT = 7;
  private static final int TAU = 8;
  private static final int MINUS_DELTA = 9;
  private static final int FIRST_ROW = 10;

  private final MethodVisitor code;
  private final VectorCode math;
  private final int width;

  private BlockLoopWriter(MethodVisitor code, int width) {
    this.code = code;
    this.math = new VectorCode(code);
    this.width = width;
  }

  /** The loop for this JVM's vectors, which hold so many doubles. */
  static BlockLoop write(int width) throws ReflectiveOperationException {
    ClassBuilder builder = new ClassBuilder(BlockLoop.class);
    builder.method(
        Opcodes.ACC_PUBLIC,
        "advance",
        "([[DIID)V",
        code -> new BlockLoopWriter(code, width).advance());
    return (BlockLoop) VectorModule.define(builder.bytes()).getConstructor().newInstance();
  }

  /** How many lanes a block has, with vectors of this width. */
  static int lanes(int width) {
    return VECTORS * width;
  }

  /** Between the steps, the variable of X holds s = tau x + y, to which mu is yet to be added. */
  private void advance() {
    math.assign(MINUS_MU, math.broadcast(this::pushMinusMu));
    eachVector(this::load);
    Term zero = math.broadcast(() -> code.visitInsn(Opcodes.DCONST_0));
    eachVector(vector -> firstStep(vector, zero));
    Label again = new Label();
    code.visitLabel(again);
    eachVector(this::twoLaterSteps);
    code.visitIincInsn(STEPS, -2);
    code.visitVarInsn(Opcodes.ILOAD, STEPS);
    code.visitInsn(Opcodes.ICONST_1);
    code.visitJumpInsn(Opcodes.IF_ICMPGT, again);
    eachVector(this::addMu);
    eachVector(this::store);
  }

  private void firstStep(int vector, Term zero) {
    math.assign(IS_LEFT, math.atMost(value(vector, Row.X), zero));
    stepWithoutMu(vector);
  }

  /** AVX2 has too few registers for the parameters, and a pair of steps fetches them once. */
  private void twoLaterSteps(int vector) {
    laterStep(vector);
    laterStep(vector);
  }

  /**
   * A rounded s + mu is at most 0 just where s &lt;= -mu, so the test need not wait for the sum.
   */
  private void laterStep(int vector) {
    math.assign(IS_LEFT, math.atMost(value(vector, Row.X), math.variable(MINUS_MU)));
    addMu(vector);
    stepWithoutMu(vector);
  }

  private void stepWithoutMu(int vector) {
    math.assign(TAU, bySide(value(vector, Row.TAU_L), value(vector, Row.TAU_R)));
    math.assign(
        MINUS_DELTA, bySide(value(vector, Row.MINUS_DELTA_L), value(vector, Row.MINUS_DELTA_R)));
    applyMatrix(vector, Row.X, Row.Y);
    applyMatrix(vector, Row.U, Row.V);
    Term visits = value(vector, Row.LEFT_MUS);
    math.assign(slot(vector, Row.LEFT_MUS), bySide(plusMu(visits), visits));
  }

  /** (a, b) becomes (tau a + b, -delta a). */
  private void applyMatrix(int vector, Row first, Row second) {
    Term old = value(vector, first);
    math.sum(math.product(math.variable(TAU), old), value(vector, second)).push();
    math.assign(slot(vector, second), math.product(math.variable(MINUS_DELTA), old));
    code.visitVarInsn(Opcodes.ASTORE, slot(vector, first));
  }

  private void addMu(int vector) {
    math.assign(slot(vector, Row.X), plusMu(value(vector, Row.X)));
  }

  /** Registers are few, so -mu is the loop's only constant. */
  private Term plusMu(Term term) {
    return math.difference(term, math.variable(MINUS_MU));
  }

  private void pushMinusMu() {
    code.visitVarInsn(Opcodes.DLOAD, MU);
    code.visitInsn(Opcodes.DNEG);
  }

  private void load(int vector) {
    for (Row row : Row.values()) {
      math.assign(slot(vector, row), math.load(place(vector, row)));
    }
  }

  private void store(int vector) {
    for (Row row : EnumSet.range(Row.X, Row.LEFT_MUS)) {
      math.store(place(vector, row), value(vector, row));
    }
  }

  private static void eachVector(IntConsumer writer) {
    IntStream.range(0, VECTORS).forEach(writer);
  }

  private Term bySide(Term left, Term right) {
    return math.choice(math.variable(IS_LEFT), left, right);
  }

  private Term value(int vector, Row row) {
    return math.variable(slot(vector, row));
  }

  /** The array of a row, and the index at which a vector begins. */
  private Term place(int vector, Row row) {
    return () -> {
      code.visitVarInsn(Opcodes.ALOAD, ROWS);
      code.visitLdcInsn(row.index());
      code.visitInsn(Opcodes.AALOAD);
      code.visitVarInsn(Opcodes.ILOAD, FIRST_LANE);
      code.visitLdcInsn(vector * width);
      code.visitInsn(Opcodes.IADD);
    };
  }

  private static int slot(int vector, Row row) {
    return FIRST_ROW + vector * Row.values().length + row.index();
  }
}
