package crease.orbits.internal.compiler;

import crease.model.formula.Equations;
import crease.model.formula.Operation;
import crease.model.formula.Term;

/**
 * The derivative of each term by one variable, by forward differentiation. On a border it is that
 * of the piece which {@link Operation} says applies there.
 */
final class Derivatives {
  private final Graph graph;
  private final Values values;
  private final String variable;
  private final Node[] nodes;

  Derivatives(Graph graph, Values values, Equations equations, String variable) {
    this.graph = graph;
    this.values = values;
    this.variable = variable;
    this.nodes = new Node[equations.size()];
    equations.terms().forEach(term -> nodes[term.index()] = differentiate(term));
  }

  Node of(Term term) {
    return nodes[term.index()];
  }

  private Node differentiate(Term term) {
    if (term.operation() == Operation.VARIABLE) {
      return graph.literal(term.text().equals(variable) ? 1 : 0);
    }
    if (term.operation().isCondition()
        || term.operands().stream().allMatch(operand -> of(operand).is(0))) {
      return graph.literal(0);
    }
    return switch (term.operands().size()) {
      case 1 -> unary(term, values.of(term.operand(0)), of(term.operand(0)));
      case 2 -> binary(term, values.of(term.operand(0)), values.of(term.operand(1)));
      default -> graph.select(values.of(term.operand(0)), of(term.operand(1)), of(term.operand(2)));
    };
  }

  private Node unary(Term term, Node u, Node du) {
    Node value = values.of(term);
    return switch (term.operation()) {
      case NEGATE -> graph.negated(du);
      case ABS -> graph.times(graph.apply(Primitive.SIDE, u), du);
      case SIGN, FLOOR -> graph.literal(0);
      case SQRT -> graph.chain(graph.over(graph.literal(0.5), value), du);
      case EXP -> graph.times(value, du);
      case LOG -> graph.over(du, u);
      case SIN -> graph.times(graph.apply(Primitive.COS, u), du);
      case COS -> graph.negated(graph.times(graph.apply(Primitive.SIN, u), du));
      case TAN -> graph.times(onePlusSquare(value), du);
      case TANH -> graph.times(graph.apply(Primitive.TANH_SLOPE, u), du);
      case ATAN -> graph.over(du, onePlusSquare(u));
      default -> throw new IllegalArgumentException(term.operation() + " takes other operands");
    };
  }

  private Node binary(Term term, Node u, Node v) {
    Node du = of(term.operand(0));
    Node dv = of(term.operand(1));
    return switch (term.operation()) {
      case ADD -> graph.plus(du, dv);
      case SUBTRACT -> graph.minus(du, dv);
      case MULTIPLY -> graph.plus(graph.times(du, v), graph.times(u, dv));
      case DIVIDE -> graph.over(graph.minus(du, graph.times(values.of(term), dv)), v);
      case POWER ->
          graph.plus(
              byBase(u, v, du),
              graph.chain(graph.apply(Primitive.POWER_GROWTH, u, values.of(term)), dv));
      case MIN -> graph.select(graph.apply(Primitive.AT_MOST, u, v), du, dv);
      case MAX -> graph.select(graph.apply(Primitive.AT_MOST, u, v), dv, du);
      case MOD -> graph.minus(du, graph.times(values.turns(u, v), dv));
      default -> throw new IllegalArgumentException(term.operation() + " takes other operands");
    };
  }

  /** The part of the derivative of u^v that comes from u. */
  private Node byBase(Node u, Node v, Node du) {
    return Values.isProduct(v)
        ? graph.times(graph.times(v, values.product(u, (int) v.number - 1)), du)
        : graph.chain(graph.apply(Primitive.POWER_SLOPE, u, v), du);
  }

  private Node onePlusSquare(Node u) {
    return graph.plus(graph.literal(1), graph.times(u, u));
  }
}
