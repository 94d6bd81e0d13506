package crease.model.formula;

import crease.base.BadInputException;
import crease.base.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads formulas one at a time, in names that are known beforehand, and puts them together as the
 * pieces of a map. Not for several threads at once.
 */
public final class Formulas {
  /**
   * One piece of a map.
   *
   * @param where conditions that all hold on it
   * @param next the next value of each variable there
   */
  public record Rule(List<Term> where, List<Term> next) {}

  private final Terms terms = new Terms();
  private final List<String> variables;
  private final List<String> parameters;

  public Formulas(List<String> variables, List<String> parameters) {
    this.variables = List.copyOf(variables);
    this.parameters = List.copyOf(parameters);
  }

  /** Whether a word can be a name in a formula. */
  public static boolean isName(String word) {
    return word.length() <= FormulaLimits.NAME_CHARACTERS && Token.NAME.matcher(word).matches();
  }

  /**
   * Reads a formula whose value is a number.
   *
   * @throws BadInputException if the text is none, or is past a limit
   */
  public Term number(String text) {
    return read(text, false);
  }

  /**
   * Reads a formula that is true or false.
   *
   * @throws BadInputException if the text is none, or is past a limit
   */
  public Term condition(String text) {
    return read(text, true);
  }

  private Term read(String text, boolean condition) {
    String line = text.replaceAll("[\\r\\n]", " ");
    if (line.contains("#")) {
      throw new Token(Token.Kind.SIGN, "#", line, line.indexOf('#'))
          .unexpected("a single formula takes no comment");
    }
    return read(Token.all(line), condition);
  }

  Term read(List<Token> tokens, boolean condition) {
    Term term = new FormulaParser(new Cursor(tokens), terms, new KnownNames(), 0).whole();
    return FormulaParser.require(condition, term, tokens.get(0));
  }

  /** A term and all its parts, by rising index. */
  public List<Term> partsOf(Term term) {
    return terms.partsOf(List.of(term));
  }

  /**
   * The map that acts by the first rule whose conditions hold, and is undefined where none does.
   * Pieces are closed, so a strict inequality in a rule means the weak one. No parameter has a
   * preset.
   *
   * @param text the definition that the rules come from
   * @throws BadInputException if it is past a limit
   */
  public Equations equations(List<Rule> rules, String text) {
    Token place = Token.all("").get(0);
    Term nowhere = terms.named(Operation.UNDEFINED, "no piece holds the point", place);
    List<Term> next = variables.stream().map(name -> nowhere).toList();
    for (int k = rules.size() - 1; k >= 0; k--) {
      next = choose(rules.get(k), next, place);
    }
    List<Equations.Definition> definitions = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      definitions.add(new Equations.Definition(variables.get(i) + "'", next.get(i), false));
    }
    return new Equations(
        text, List.of(), definitions, variables, parameters, Map.of(), next, terms, Map.of());
  }

  private List<Term> choose(Rule rule, List<Term> otherwise, Token place) {
    return rule.where().stream()
        .map(condition -> closed(condition, place))
        .reduce((u, v) -> terms.apply(Operation.AND, List.of(u, v), place, place))
        .map(
            where ->
                IntStream.range(0, variables.size())
                    .mapToObj(i -> List.of(where, rule.next().get(i), otherwise.get(i)))
                    .map(operands -> terms.apply(Operation.IF, operands, place, place))
                    .toList())
        .orElse(rule.next());
  }

  /** A condition with its inequalities made weak, unless they stand under "or" or "not". */
  private Term closed(Term condition, Token place) {
    List<Term> operands = condition.operands();
    return switch (condition.operation()) {
      case LESS -> terms.apply(Operation.AT_MOST, operands, place, place);
      case AND ->
          terms.apply(
              Operation.AND,
              operands.stream().map(part -> closed(part, place)).toList(),
              place,
              place);
      default -> condition;
    };
  }

  private final class KnownNames implements Scope {
    @Override
    public boolean defines(String name) {
      return variables.contains(name) || parameters.contains(name);
    }

    @Override
    public Term resolve(Cursor cursor, int nesting) {
      Token token = cursor.take();
      String name = token.word();
      if (!defines(name)) {
        List<String> known =
            Stream.of(variables, parameters, List.of("pi")).flatMap(List::stream).toList();
        throw token.error(String.valueOf(Names.unknown("name", name, known).getMessage()));
      }
      return terms.named(
          variables.contains(name) ? Operation.VARIABLE : Operation.PARAMETER, name, token);
    }
  }
}
