package crease.orbits.internal.compiler;

import java.util.List;

/** One operation on doubles in a {@link Graph}. Nodes are compared by identity. */
final class Node {
  /** Its place in the graph, which is after those of its operands. */
  final int id;

  final Primitive primitive;
  final List<Node> operands;

  /** The value of a literal, or the index of a parameter or an input. */
  final double number;

  /** Whether it depends on an input. If not, it is worked out once for each map. */
  final boolean varies;

  Node(int id, Primitive primitive, List<Node> operands, double number) {
    this.id = id;
    this.primitive = primitive;
    this.operands = operands;
    this.number = number;
    this.varies =
        primitive == Primitive.INPUT || operands.stream().anyMatch(operand -> operand.varies);
  }

  boolean isLiteral() {
    return primitive == Primitive.LITERAL;
  }

  /** Whether it is the literal with this value. */
  boolean is(double value) {
    return isLiteral() && number == value;
  }

  /** Which parameter or input it is. */
  int index() {
    return (int) number;
  }
}
