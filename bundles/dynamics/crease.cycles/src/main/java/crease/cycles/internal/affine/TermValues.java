package crease.cycles.internal.affine;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Interval;
import crease.model.formula.Enclosures;
import crease.model.formula.Operation;
import crease.model.formula.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The values of terms where each name has one value: exact where the arithmetic is, and enclosed
 * elsewhere. A branch that is surely not taken is not evaluated. Not for several threads at once.
 */
public final class TermValues {
  private final Map<String, Interval> names;
  private final Map<Term, Interval> known = new HashMap<>();

  /** Takes the parameters, and the variables too if terms that vary will be asked for. */
  public TermValues(Map<String, Interval> names) {
    this.names = Map.copyOf(names);
  }

  /**
   * The value of a term. A condition is 1, 0, or 0:1 if that cannot be told.
   *
   * @throws BadInputException if it may have none, or is too long to hold
   */
  public Interval of(Term term) {
    Interval value = known.get(term);
    if (value == null) {
      value = evaluate(term);
      known.put(term, value);
    }
    return value;
  }

  /** As {@link Enclosures#apply}, but a failure is bad input that names the term. */
  static Interval apply(Term term, List<Interval> operands) {
    try {
      return Enclosures.apply(term, operands);
    } catch (ArithmeticException e) {
      throw undefined(term, e);
    }
  }

  static BadInputException undefined(Term term, ArithmeticException cause) {
    return new BadInputException(
        "cannot evaluate " + Names.quote(term.text()) + ": " + cause.getMessage());
  }

  private Interval evaluate(Term term) {
    Operation operation = term.operation();
    if (operation == Operation.VARIABLE || operation == Operation.PARAMETER) {
      return Objects.requireNonNull(names.get(term.text()));
    }
    boolean branches =
        operation == Operation.IF || operation == Operation.AND || operation == Operation.OR;
    if (branches && of(term.operand(0)).isPoint()) {
      boolean holds = of(term.operand(0)).low().signum() > 0;
      return switch (operation) {
        case IF -> of(term.operand(holds ? 1 : 2));
        case AND -> of(term.operand(holds ? 1 : 0));
        default -> of(term.operand(holds ? 0 : 1));
      };
    }
    List<Interval> operands = new ArrayList<>();
    for (Term operand : term.operands()) {
      operands.add(of(operand));
    }
    return apply(term, operands);
  }
}
