package crease.mapfile.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.model.formula.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Multiplies out one term of a JSON file for all parameters at once, if it has nothing but {@code +
 * - * /} and is affine in x and y.
 */
final class PlainFormula {
  private final List<Divisor> divisors = new ArrayList<>();

  /**
   * The formula of a number, or what is at least 0 where an inequality holds. Pieces are closed, so
   * none is strict.
   *
   * @throws BadInputException if it is past a limit, or always divides by zero
   */
  Optional<Formula> of(Term term) {
    return value(term).flatMap(value -> Formula.of(value, divisors));
  }

  private Optional<Quotient> value(Term term) {
    Optional<Quotient> value =
        switch (term.operation()) {
          case NUMBER -> Optional.of(Quotient.of(term.number()));
          case VARIABLE, PARAMETER -> Optional.of(Quotient.of(Polynomial.of(term.text())));
          case NEGATE -> value(term.operand(0)).map(Quotient::negate);
          case ADD, SUBTRACT, MULTIPLY, DIVIDE, LESS, AT_MOST -> binary(term);
          default -> Optional.empty();
        };
    value.ifPresent(Quotient::refuseExcess);
    return value;
  }

  private Optional<Quotient> binary(Term term) {
    Optional<Quotient> first = value(term.operand(0));
    Optional<Quotient> second = value(term.operand(1));
    if (first.isEmpty() || second.isEmpty()) {
      return Optional.empty();
    }
    Quotient u = first.get();
    Quotient v = second.get();
    return Optional.of(
        switch (term.operation()) {
          case ADD -> u.plus(v);
          case SUBTRACT -> u.minus(v);
          case MULTIPLY -> u.times(v);
          case DIVIDE -> u.over(divisor(v, term.operand(1).text()));
          default -> v.minus(u);
        });
  }

  private Quotient divisor(Quotient divisor, String text) {
    if (divisor.numerator().isZero()) {
      throw new BadInputException("division by zero: " + Names.quote(text) + " is always 0");
    }
    if (divisor.numerator().variables().findAny().isPresent()) {
      divisors.add(new Divisor(text, divisor.numerator()));
    }
    return divisor;
  }
}
