package crease.cycles.internal.smooth;

import crease.cycles.internal.affine.TermValues;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.ParameterBox;
import crease.model.formula.Enclosures;
import crease.model.formula.Equations;
import crease.model.formula.Operation;
import crease.model.formula.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Says where a piece applies, by how the formulas' tests come out at one of its points. */
public final class Conditions {
  private static final Interval ZERO = Interval.of(Rational.ZERO);

  private final TermValues values;
  private final Set<Term> visited = new HashSet<>();
  private final Set<String> met = new LinkedHashSet<>();

  private Conditions(TermValues values) {
    this.values = values;
  }

  /** In the formulas' own words, such as {@code x^2 < y and floor(x + y) = 1}. */
  public static String at(List<Rational> z, Equations equations, ParameterBox parameters) {
    Map<String, Interval> names = new HashMap<>(parameters.ranges());
    for (int i = 0; i < z.size(); i++) {
      names.put(equations.variables().get(i), Interval.of(z.get(i)));
    }
    Conditions conditions = new Conditions(new TermValues(names));
    equations.next().forEach(conditions::visit);
    return conditions.met.isEmpty() ? "everywhere" : String.join(" and ", conditions.met);
  }

  private void visit(Term term) {
    if (!term.varies() || !visited.add(term)) {
      return;
    }
    taken(term).forEach(this::visit);
    switch (term.operation()) {
      case LESS, AT_MOST, MIN, MAX ->
          compare(term.operand(0), term.operand(1).text(), values.of(term.operand(1)));
      case ABS, SIGN -> compare(term.operand(0), "0", ZERO);
      case FLOOR -> met.add(term.text() + " = " + values.of(term));
      case MOD -> met.add(quotient(term.operand(0), term.operand(1)));
      default -> {}
    }
  }

  /** The operands that are worked out. The others may be undefined. */
  private List<Term> taken(Term term) {
    Operation operation = term.operation();
    if (operation != Operation.IF && operation != Operation.AND && operation != Operation.OR) {
      return term.operands();
    }
    boolean holds = values.of(term.operand(0)).low().signum() > 0;
    if (operation == Operation.IF) {
      return List.of(term.operand(0), term.operand(holds ? 1 : 2));
    }
    return term.operands().subList(0, holds == (operation == Operation.AND) ? 2 : 1);
  }

  private void compare(Term term, String other, Interval value) {
    int order = values.of(term).middle().compareTo(value.middle());
    met.add(term.text() + (order < 0 ? " < " : order > 0 ? " > " : " = ") + other);
  }

  private String quotient(Term u, Term v) {
    Rational whole = Enclosures.floor(values.of(u).middle().over(values.of(v).middle()));
    return "floor(%s/%s) = %s".formatted(bracketed(u), bracketed(v), whole);
  }

  private static String bracketed(Term term) {
    return term.operands().isEmpty() ? term.text() : "(" + term.text() + ")";
  }
}
