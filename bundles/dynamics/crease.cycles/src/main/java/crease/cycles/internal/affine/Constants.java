package crease.cycles.internal.affine;

import crease.exact.Interval;
import crease.model.ParameterBox;
import crease.model.formula.Term;
import java.util.HashMap;
import java.util.Map;

/**
 * The values of the terms in which no variable occurs. An irrational one that is not built by plain
 * arithmetic, such as pi, is a {@link Real#symbol}. Safe for many threads.
 */
final class Constants {
  private final TermValues enclosures;
  private final Map<Term, Real> known = new HashMap<>();

  Constants(ParameterBox point) {
    this.enclosures = new TermValues(point.ranges());
  }

  /**
   * The value of a term.
   *
   * @throws BadInputException as {@link TermValues#of} does
   */
  synchronized Real of(Term term) {
    Real value = known.get(term);
    if (value == null) {
      value = evaluate(term, enclosures.of(term));
      known.put(term, value);
    }
    return value;
  }

  private Real evaluate(Term term, Interval enclosure) {
    if (enclosure.isPoint()) {
      return Real.of(enclosure);
    }
    return switch (term.operation()) {
      case NEGATE -> of(term.operand(0)).negate();
      case ADD -> of(term.operand(0)).plus(of(term.operand(1)));
      case SUBTRACT -> of(term.operand(0)).minus(of(term.operand(1)));
      case MULTIPLY -> of(term.operand(0)).times(of(term.operand(1)));
      case DIVIDE ->
          of(term.operand(1)).isNonzero()
              ? of(term.operand(0)).over(of(term.operand(1)))
              : Real.symbol(enclosure);
      default -> Real.symbol(enclosure);
    };
  }
}
