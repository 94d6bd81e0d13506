package crease.orbits.internal.compiler;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes nodes, each of them once. {@link #apply} keeps an operation as it is written; the methods
 * for derivatives drop zeros and ones, so that a sparse Jacobian costs only its entries.
 */
final class Graph {
  private final Map<List<Object>, Node> made = new HashMap<>();
  private final List<Node> nodes = new ArrayList<>();

  Node literal(double value) {
    return find(Primitive.LITERAL, List.of(), value);
  }

  Node parameter(int index) {
    return find(Primitive.PARAMETER, List.of(), index);
  }

  Node input(int index) {
    return find(Primitive.INPUT, List.of(), index);
  }

  Node apply(Primitive primitive, Node... operands) {
    return find(primitive, List.of(operands), 0);
  }

  Node plus(Node u, Node v) {
    if (u.is(0) || v.is(0)) {
      return u.is(0) ? v : u;
    }
    return apply(Primitive.ADD, u, v);
  }

  Node minus(Node u, Node v) {
    if (u.is(0) || v.is(0)) {
      return v.is(0) ? u : negated(v);
    }
    return apply(Primitive.SUBTRACT, u, v);
  }

  Node times(Node u, Node v) {
    if (u.is(0) || v.is(1)) {
      return u;
    }
    return v.is(0) || u.is(1) ? v : apply(Primitive.MULTIPLY, u, v);
  }

  Node over(Node u, Node v) {
    return u.is(0) ? u : apply(Primitive.QUOTIENT, u, v);
  }

  Node negated(Node u) {
    return u.isLiteral() ? literal(0 - u.number) : apply(Primitive.NEGATE, u);
  }

  Node select(Node condition, Node then, Node otherwise) {
    return then.id == otherwise.id ? then : apply(Primitive.SELECT, condition, then, otherwise);
  }

  /** The chain rule for an outer slope that may be infinite. */
  Node chain(Node slope, Node inner) {
    return inner.isLiteral() ? times(slope, inner) : apply(Primitive.CHAIN, slope, inner);
  }

  /** Some nodes and all that they need, each after its operands. */
  List<Node> partsOf(List<Node> roots) {
    BitSet used = new BitSet();
    roots.forEach(root -> used.set(root.id));
    for (int i = used.length() - 1; i >= 0; i = used.previousSetBit(i - 1)) {
      nodes.get(i).operands.forEach(operand -> used.set(operand.id));
    }
    return used.stream().mapToObj(nodes::get).toList();
  }

  /** The operations that some results need: those that vary, or those that do not. */
  List<Node> operations(List<Node> results, boolean varying) {
    return partsOf(results).stream()
        .filter(node -> node.varies == varying && !node.operands.isEmpty())
        .toList();
  }

  private Node find(Primitive primitive, List<Node> operands, double number) {
    return made.computeIfAbsent(
        List.of(primitive, operands, number),
        absent -> {
          Node node = new Node(nodes.size(), primitive, operands, number);
          nodes.add(node);
          return node;
        });
  }
}
