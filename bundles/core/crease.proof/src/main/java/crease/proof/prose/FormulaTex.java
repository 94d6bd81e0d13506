package crease.proof.prose;

import crease.exact.Interval;
import crease.model.Assignment;
import crease.model.formula.Equations;
import crease.model.formula.Formulas;
import crease.model.formula.Operation;
import crease.model.formula.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Sets the formulas of a map in LaTeX: a line for each statement, with its {@code if} as cases.
 * What is too large for that is set as it was typed.
 */
final class FormulaTex {
  /** A statement with more conditions than this keeps them within its line. */
  private static final int MOST_CASES = 40;

  /** Statements that have at most so many characters of LaTeX in all share a line. */
  private static final int ONE_LINE = 100;

  /**
   * One line of the cases.
   *
   * @param conditions these hold, and those of the lines above do not
   */
  private record Case(Term value, List<Term> conditions, Map<Term, Boolean> assumed) {}

  private final Symbols symbols;

  /** The terms that earlier statements have named. */
  private final Map<Term, String> names = new HashMap<>();

  private FormulaTex(Symbols symbols) {
    this.symbols = symbols;
  }

  static String display(Optional<Equations> equations, String typed, Symbols symbols) {
    String lines;
    try {
      lines = equations.map(new FormulaTex(symbols)::statements).orElseGet(() -> asTyped(typed));
    } catch (TermTex.TooLargeException e) {
      lines = asTyped(typed);
    }
    return "\n\\begin{quote}\\raggedright\n" + lines + "\n\\end{quote}\n";
  }

  /** A text without spaces must still be broken into lines. */
  private static String asTyped(String text) {
    return Tex.code(text).replaceAll("(?<=[*/,])", "\\\\allowbreak{}");
  }

  static String inline(Term term, String typed, Symbols symbols) {
    try {
      return new TermTex(symbols, Map.of(), Map.of()).of(term);
    } catch (TermTex.TooLargeException e) {
      return "\\mbox{" + Tex.code(typed) + "}";
    }
  }

  static String of(Assignment assignment, Symbols symbols) {
    String name = symbols.of(assignment.name());
    Interval range = assignment.range();
    if (assignment.formula().isPresent()) {
      String value = assignment.formula().get();
      return name
          + " = "
          + inline(new Formulas(List.of(), List.of()).number(value), value, symbols);
    }
    String low = Tex.number(range.low().toString());
    return range.isPoint()
        ? name + " = " + low
        : low + " \\le " + name + " \\le " + Tex.number(range.high().toString());
  }

  private String statements(Equations equations) {
    List<String> lines = new ArrayList<>();
    for (Equations.Definition definition : equations.definitions()) {
      Term term = definition.meaning();
      String sign = term.operation().isCondition() ? " \\iff " : " = ";
      lines.add("$\\displaystyle " + symbols.of(definition.name()) + sign + value(term) + "$");
      if (definition.isUsed() && !term.operands().isEmpty()) {
        names.putIfAbsent(term, definition.name());
      }
    }
    boolean fitOneLine = String.join("", lines).length() <= ONE_LINE;
    return String.join(fitOneLine ? ",\\qquad\n" : "\\\\[0.5ex]\n", lines);
  }

  private String value(Term term) {
    List<Case> cases = new ArrayList<>();
    split(new Case(term, List.of(), Map.of()), cases);
    if (cases.size() == 1 || cases.size() > MOST_CASES) {
      return new TermTex(symbols, names, Map.of()).of(term);
    }
    List<String> rows = new ArrayList<>();
    for (Case one : cases) {
      if (!isUndefined(one)) {
        String value = new TermTex(symbols, names, one.assumed()).of(term);
        rows.add("  " + value + " & " + when(one.conditions(), rows.isEmpty()));
      }
    }
    return "\\left\\{\\begin{array}{@{}ll@{}}\n"
        + String.join("\\\\\n", rows)
        + "\n\\end{array}\\right.";
  }

  private String when(List<Term> conditions, boolean first) {
    if (conditions.isEmpty()) {
      return "\\mbox{otherwise}";
    }
    List<String> all = new ArrayList<>();
    for (Term condition : conditions) {
      String tex = new TermTex(symbols, names, Map.of()).of(condition);
      all.add(
          conditions.size() > 1 && condition.operation() == Operation.OR ? "(" + tex + ")" : tex);
    }
    return (first ? "\\mbox{if }" : "\\mbox{else if }") + String.join("\\mbox{ and }", all);
  }

  /** Adds the cases within one, in the order in which they are tested. It stops past the limit. */
  private void split(Case whole, List<Case> cases) {
    Optional<Term> open = openCondition(whole.value(), whole.assumed());
    if (open.isEmpty() || cases.size() > MOST_CASES) {
      cases.add(whole);
      return;
    }
    for (boolean holds : List.of(true, false)) {
      List<Term> conditions = new ArrayList<>(whole.conditions());
      if (holds) {
        conditions.add(open.get());
      }
      Map<Term, Boolean> assumed = new HashMap<>(whole.assumed());
      assumed.put(open.get(), holds);
      split(new Case(whole.value(), conditions, assumed), cases);
    }
  }

  /** The condition of the first {@code if} that is reached, and whose outcome is not assumed. */
  private Optional<Term> openCondition(Term term, Map<Term, Boolean> assumed) {
    if (names.containsKey(term) || term.operation().isCondition()) {
      return Optional.empty();
    }
    if (term.operation() == Operation.IF) {
      Boolean holds = assumed.get(term.operand(0));
      return holds == null
          ? Optional.of(term.operand(0))
          : openCondition(term.operand(holds ? 1 : 2), assumed);
    }
    for (Term operand : term.operands()) {
      Optional<Term> open = openCondition(operand, assumed);
      if (open.isPresent()) {
        return open;
      }
    }
    return Optional.empty();
  }

  /** Only the last case can be: that in which no piece of a JSON file holds the point. */
  private static boolean isUndefined(Case one) {
    Term term = one.value();
    while (term.operation() == Operation.IF && one.assumed().containsKey(term.operand(0))) {
      term = term.operand(one.assumed().get(term.operand(0)) ? 1 : 2);
    }
    return term.operation() == Operation.UNDEFINED;
  }
}
