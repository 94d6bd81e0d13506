package crease.orbits.internal.compiler;

import crease.model.formula.Equations;
import crease.model.formula.PlainEvaluator;
import crease.model.formula.Term;

/** The node for each term of some equations. Variable i is input i. */
final class Values {
  /** Whole powers up to this one are products, which may round differently in the last digit. */
  private static final int HIGHEST_PRODUCT = 8;

  private final Graph graph;
  private final Equations equations;
  private final Node[] nodes;

  Values(Graph graph, Equations equations) {
    this.graph = graph;
    this.equations = equations;
    this.nodes = new Node[equations.size()];
    equations.terms().forEach(term -> nodes[term.index()] = translate(term));
  }

  Node of(Term term) {
    return nodes[term.index()];
  }

  /** How many times the modulus is taken from u in mod(u, modulus). */
  Node turns(Node u, Node modulus) {
    return graph.apply(
        Primitive.FLOOR, modulus.is(1) ? u : graph.apply(Primitive.QUOTIENT, u, modulus));
  }

  /** Whether a power is worked out as a product. */
  static boolean isProduct(Node exponent) {
    return exponent.is(Math.rint(exponent.number))
        && exponent.number >= 1
        && exponent.number <= HIGHEST_PRODUCT;
  }

  /** The product of so many factors u. */
  Node product(Node u, int factors) {
    return factors == 0 ? graph.literal(1) : graph.times(product(u, factors - 1), u);
  }

  private Node translate(Term term) {
    Node[] u = term.operands().stream().map(this::of).toArray(Node[]::new);
    return switch (term.operation()) {
      case NUMBER -> graph.literal(term.number().toDouble());
      case PI -> graph.literal(Math.PI);
      case UNDEFINED -> graph.literal(Double.NaN);
      case VARIABLE -> graph.input(equations.variables().indexOf(term.text()));
      case PARAMETER -> graph.parameter(equations.parameters().indexOf(term.text()));
      case ADD -> graph.apply(Primitive.ADD, u);
      case SUBTRACT -> graph.apply(Primitive.SUBTRACT, u);
      case MULTIPLY -> graph.apply(Primitive.MULTIPLY, u);
      case DIVIDE ->
          graph.apply(u[1].isLiteral() && !u[1].is(0) ? Primitive.QUOTIENT : Primitive.DIVIDE, u);
      case NEGATE -> graph.apply(Primitive.NEGATE, u);
      case POWER ->
          isProduct(u[1]) ? product(u[0], (int) u[1].number) : graph.apply(Primitive.POWER, u);
      case SQRT -> graph.apply(Primitive.SQRT, u);
      case EXP -> graph.apply(Primitive.EXP, u);
      case LOG -> graph.apply(Primitive.LOG, u);
      case SIN -> graph.apply(Primitive.SIN, u);
      case COS -> graph.apply(Primitive.COS, u);
      case TAN -> graph.apply(Primitive.TAN, u);
      case TANH -> graph.apply(Primitive.TANH, u);
      case ATAN -> graph.apply(Primitive.ATAN, u);
      case ABS -> graph.apply(Primitive.ABS, u);
      case MIN -> graph.apply(Primitive.MIN, u);
      case MAX -> graph.apply(Primitive.MAX, u);
      case SIGN -> graph.apply(Primitive.SIGN, u);
      case FLOOR -> graph.apply(Primitive.FLOOR, u);
      case MOD -> mod(u[0], u[1]);
      case IF -> graph.apply(Primitive.SELECT, u);
      case LESS -> graph.apply(Primitive.LESS, u);
      case AT_MOST -> graph.apply(Primitive.AT_MOST, u);
      case AND -> graph.apply(Primitive.SELECT, u[0], u[1], graph.literal(0));
      case OR -> graph.apply(Primitive.SELECT, u[0], graph.literal(1), u[1]);
      case NOT -> graph.apply(Primitive.SUBTRACT, graph.literal(1), u[0]);
    };
  }

  /** {@link PlainEvaluator#mod} in parts, so that its bounds are worked out once. */
  private Node mod(Node u, Node modulus) {
    Node taken = graph.apply(Primitive.MULTIPLY, modulus, turns(u, modulus));
    Node rest = graph.apply(Primitive.SUBTRACT, u, taken);
    Node inside = graph.apply(Primitive.INWARD, modulus);
    Node low = graph.apply(Primitive.MIN, inside, graph.literal(0));
    Node high = graph.apply(Primitive.MAX, inside, graph.literal(0));
    return graph.apply(Primitive.MAX, low, graph.apply(Primitive.MIN, high, rest));
  }
}
