package crease.orbits.internal.registers;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes calls of the Vector API, on the widest vectors of doubles, into a method. */
record VectorCode(MethodVisitor code) {
  private static final String API = "jdk/incubator/vector/";
  private static final String OWNER = API + "DoubleVector";
  private static final String DOUBLES = "L" + OWNER + ";";
  private static final String VECTOR = "L" + API + "Vector;";
  private static final String MASK = "L" + API + "VectorMask;";
  private static final String SPECIES = "L" + API + "VectorSpecies;";
  private static final String COMPARISON = "L" + API + "VectorOperators$Comparison;";

  /** Code that leaves one value on the stack. */
  interface Term {
    void push();
  }

  Term variable(int slot) {
    return () -> code.visitVarInsn(Opcodes.ALOAD, slot);
  }

  void assign(int slot, Term value) {
    value.push();
    code.visitVarInsn(Opcodes.ASTORE, slot);
  }

  Term broadcast(Term number) {
    return () -> {
      species().push();
      number.push();
      callStatic("broadcast", "(" + SPECIES + "D)");
    };
  }

  /** The vector at a place, which is an array followed by an index. */
  Term load(Term place) {
    return () -> {
      species().push();
      place.push();
      callStatic("fromArray", "(" + SPECIES + "[DI)");
    };
  }

  void store(Term place, Term value) {
    call("intoArray", "([DI)V", value, place).push();
  }

  Term sum(Term a, Term b) {
    return call("add", "(" + VECTOR + ")" + DOUBLES, a, b);
  }

  Term difference(Term a, Term b) {
    return call("sub", "(" + VECTOR + ")" + DOUBLES, a, b);
  }

  Term product(Term a, Term b) {
    return call("mul", "(" + VECTOR + ")" + DOUBLES, a, b);
  }

  /** The mask of the lanes where a &lt;= b. */
  Term atMost(Term a, Term b) {
    Term operator =
        () -> code.visitFieldInsn(Opcodes.GETSTATIC, API + "VectorOperators", "LE", COMPARISON);
    return call("compare", "(" + COMPARISON + VECTOR + ")" + MASK, a, operator, b);
  }

  Term choice(Term mask, Term where, Term elsewhere) {
    return call("blend", "(" + VECTOR + MASK + ")" + DOUBLES, elsewhere, where, mask);
  }

  private Term species() {
    return () -> code.visitFieldInsn(Opcodes.GETSTATIC, OWNER, "SPECIES_PREFERRED", SPECIES);
  }

  private Term call(String name, String descriptor, Term... operands) {
    return () -> {
      for (Term operand : operands) {
        operand.push();
      }
      code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, OWNER, name, descriptor, false);
    };
  }

  private void callStatic(String name, String parameters) {
    code.visitMethodInsn(Opcodes.INVOKESTATIC, OWNER, name, parameters + DOUBLES, false);
  }
}
