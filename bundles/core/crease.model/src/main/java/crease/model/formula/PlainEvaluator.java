package crease.model.formula;

import java.util.List;
import java.util.Optional;

/**
 * Takes steps of a map in doubles, one term at a time. It is slow and plain: it says what the
 * formulas mean in floating point, and why a step has no value. Not for several threads at once.
 */
public final class PlainEvaluator {
  private final Equations equations;
  private final double[] parameters;

  /** By term. A condition is 1 or 0, and what is undefined is NaN. */
  private final double[] values;

  /**
   * The map at some parameters.
   *
   * @param parameters in the order of {@link Equations#parameters}
   */
  public PlainEvaluator(Equations equations, double[] parameters) {
    this.equations = equations;
    this.parameters = parameters.clone();
    this.values = new double[equations.size()];
    equations.terms().stream().filter(term -> !term.varies()).forEach(term -> set(term, values));
  }

  /**
   * Replaces a point by its image, if that is defined. A number may overflow to infinity.
   *
   * @return the term that is undefined at the point, which is then left as it was
   */
  public Optional<Term> step(double[] point) {
    for (Term term : equations.terms()) {
      if (term.varies()) {
        set(term, point);
      }
    }
    List<Term> next = equations.next();
    Optional<Term> undefined = next.stream().filter(this::isUndefined).findFirst().map(this::cause);
    for (int i = 0; undefined.isEmpty() && i < point.length; i++) {
      point[i] = value(next.get(i));
    }
    return undefined;
  }

  /** A term's value in the last step: 1 or 0 for a condition, and NaN if it was undefined. */
  public double value(Term term) {
    return values[term.index()];
  }

  private boolean isUndefined(Term term) {
    return Double.isNaN(value(term));
  }

  /** The innermost part that makes a term undefined. */
  private Term cause(Term term) {
    if (term.operation() == Operation.IF && !isUndefined(term.operand(0))) {
      return cause(term.operand(value(term.operand(0)) == 1 ? 1 : 2));
    }
    return term.operands().stream()
        .filter(this::isUndefined)
        .findFirst()
        .map(this::cause)
        .orElse(term);
  }

  private void set(Term term, double[] point) {
    values[term.index()] =
        switch (term.operation()) {
          case NUMBER -> term.number().toDouble();
          case PI -> Math.PI;
          case VARIABLE -> point[equations.variables().indexOf(term.text())];
          case PARAMETER -> parameters[equations.parameters().indexOf(term.text())];
          case UNDEFINED -> Double.NaN;
          default ->
              isUndefined(term.operand(0)) ? Double.NaN : apply(term, value(term.operand(0)));
        };
  }

  private double apply(Term term, double u) {
    return switch (term.operation()) {
      case IF -> value(term.operand(u == 1 ? 1 : 2));
      case AND -> u == 1 ? value(term.operand(1)) : 0;
      case OR -> u == 1 ? 1 : value(term.operand(1));
      case NOT -> 1 - u;
      case NEGATE -> -u;
      case ABS -> Math.abs(u);
      case SIGN -> Math.signum(u);
      case FLOOR -> Math.floor(u);
      case SQRT -> Math.sqrt(u);
      case EXP -> StrictMath.exp(u);
      case LOG -> u > 0 ? StrictMath.log(u) : Double.NaN;
      case SIN -> StrictMath.sin(u);
      case COS -> StrictMath.cos(u);
      case TAN -> StrictMath.tan(u);
      case TANH -> StrictMath.tanh(u);
      case ATAN -> StrictMath.atan(u);
      default ->
          isUndefined(term.operand(1))
              ? Double.NaN
              : binary(term.operation(), u, value(term.operand(1)));
    };
  }

  private static double binary(Operation operation, double u, double v) {
    return switch (operation) {
      case ADD -> u + v;
      case SUBTRACT -> u - v;
      case MULTIPLY -> u * v;
      case DIVIDE -> v == 0 ? Double.NaN : u / v;
      case POWER -> u == 0 && v < 0 ? Double.NaN : StrictMath.pow(u, v);
      case MIN -> Math.min(u, v);
      case MAX -> Math.max(u, v);
      case MOD -> mod(u, v);
      case LESS -> u < v ? 1 : 0;
      case AT_MOST -> u <= v ? 1 : 0;
      default -> throw new IllegalArgumentException(operation + " does not take two operands");
    };
  }

  /** {@link Operation#MOD} in doubles. Rounding never takes it to the modulus, or past 0. */
  public static double mod(double u, double modulus) {
    double rest = u - modulus * Math.floor(u / modulus);
    double inside = Math.nextAfter(modulus, 0);
    return Math.max(Math.min(inside, 0), Math.min(Math.max(inside, 0), rest));
  }
}
