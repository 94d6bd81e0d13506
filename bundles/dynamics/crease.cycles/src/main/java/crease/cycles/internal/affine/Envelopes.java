package crease.cycles.internal.affine;

import crease.base.BadInputException;
import crease.exact.Rational;
import crease.model.formula.Equations;
import crease.model.formula.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Holds each term of a piecewise-linear map in one form with intervals for coefficients: at each
 * point, the term's value is that of some form within it. So mod(u, m) is the constant [0, m], and
 * floor(u) is u - [0, 1].
 */
final class Envelopes {
  private final FormAlgebra algebra;
  private final Constants constants;
  private final Map<String, Real> bounded;
  private final Map<Term, Form> forms = new HashMap<>();

  /**
   * The envelopes of a map's terms.
   *
   * @param bounded the ranges of some variables, outside which the envelopes need not hold
   */
  Envelopes(
      Equations equations, FormAlgebra algebra, Constants constants, Map<String, Real> bounded) {
    this.algebra = algebra;
    this.constants = constants;
    this.bounded = Map.copyOf(bounded);
    for (Term term : equations.terms()) {
      try {
        envelope(term).ifPresent(form -> forms.put(term, form));
      } catch (BadInputException undefined) {
        // The term gets no envelope. It may lie in a branch that is never taken.
      }
    }
  }

  /** Absent if none is known, as for x floor(x). */
  Optional<Form> of(Term term) {
    return Optional.ofNullable(forms.get(term));
  }

  private Optional<Form> envelope(Term term) {
    if (!term.varies()) {
      return Optional.of(constant(constants.of(term)));
    }
    return switch (term.operation()) {
      case VARIABLE ->
          Optional.ofNullable(bounded.get(term.text()))
              .map(this::constant)
              .or(() -> Optional.of(algebra.apply(term, List.of())));
      case SIGN -> Optional.of(constant(Real.of(-1).hull(Real.ONE)));
      case MOD ->
          of(term.operand(1))
              .filter(Form::isConstant)
              .map(modulus -> constant(modulus.constant().hull(Real.ZERO)));
      case IF -> of(term.operand(1)).flatMap(u -> of(term.operand(2)).map(v -> hull(u, v)));
      case LESS, AT_MOST, AND, OR, NOT -> Optional.empty();
      default ->
          forms.keySet().containsAll(term.operands())
              ? fromOperands(term, term.operands().stream().map(forms::get).toList())
              : Optional.empty();
    };
  }

  private Optional<Form> fromOperands(Term term, List<Form> operands) {
    if (operands.stream().allMatch(Form::isConstant)) {
      return Optional.of(algebra.ofConstants(term, operands));
    }
    Form u = operands.get(0);
    Form v = operands.get(operands.size() - 1);
    boolean affine =
        switch (term.operation()) {
          case ADD, SUBTRACT, NEGATE -> true;
          case MULTIPLY -> u.isConstant() || v.isConstant();
          case DIVIDE -> v.isConstant();
          default -> false;
        };
    return switch (term.operation()) {
      case ABS -> Optional.of(hull(u, u.negate()));
      case MIN, MAX -> Optional.of(hull(u, v));
      case FLOOR -> Optional.of(u.plus(Real.of(-1).hull(Real.ZERO)));
      default -> affine ? Optional.of(algebra.apply(term, operands)) : Optional.empty();
    };
  }

  private Form constant(Real value) {
    return algebra.number(Rational.ZERO).plus(value);
  }

  private static Form hull(Form u, Form v) {
    return u.combine(v, Real::hull);
  }
}
