package crease.model.formula;

import crease.base.BadInputException;
import crease.base.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the statements of a map. They may come in any order. */
final class TextReader implements Scope {
  private static final String EXAMPLE = "x' = 1 - a*abs(x)";

  /**
   * One definition.
   *
   * @param formula the tokens after its equals sign
   * @param isPreset whether it gives a parameter its value
   */
  private record Statement(Reference left, List<Token> formula, boolean isPreset) {
    Statement(Reference left, List<Token> formula) {
      this(left, formula, !left.next() && formula.stream().allMatch(Statement::isConstant));
    }

    String text() {
      return left.token().through(formula.get(formula.size() - 1)).replaceAll("[\\s\\p{Z}]+", " ");
    }

    private static boolean isConstant(Token token) {
      return token.kind() == Token.Kind.NAME
          ? token.is("pi", "π") || Functions.has(token.word())
          : !token.is("<", "<=", "≤", ">", ">=", "≥");
    }
  }

  private final Terms terms = new Terms();

  /** By {@link Reference#key}. */
  private final Map<String, Statement> statements = new LinkedHashMap<>();

  private final Set<String> counters = new HashSet<>();
  private final Map<String, Term> meanings = new LinkedHashMap<>();

  /** The keys of the statements that others refer to. */
  private final Set<String> used = new HashSet<>();

  /** The definitions that are being read, each for the sake of the one before. */
  private final List<String> open = new ArrayList<>();

  /** Where each parameter is first named. */
  private final Map<String, Token> parameters = new HashMap<>();

  private final Map<String, Constant> presets = new HashMap<>();

  private TextReader() {}

  static Equations read(String text) {
    TextReader reader = new TextReader();
    Token.statements(text).forEach(reader::declare);
    return reader.equations(text);
  }

  private void declare(List<Token> tokens) {
    Cursor cursor = new Cursor(tokens);
    if (cursor.current().kind() != Token.Kind.NAME) {
      throw cursor.current().unexpected("a statement starts with a name, as in " + EXAMPLE);
    }
    Reference left = Reference.read(cursor);
    Token token = left.token();
    cursor.expect("=", "a statement is like " + EXAMPLE + " or a = 1.7, and keeps to one line");
    if (left.counter().isPresent() && !left.next()) {
      throw token.error(
          "give the next value, as in %s[%s+1] = ...".formatted(left.name(), left.counter().get()));
    }
    if (token.is("pi", "π", "and", "or", "not") || Functions.has(left.name())) {
      throw token.error(left.name() + " has a meaning already; choose another name");
    }
    if (defines(left.name())) {
      throw token.error(
          left.name()
              + (statements.containsKey(left.key())
                  ? " is defined twice; remove one"
                  : " is both a variable and a constant; a start is given with --from"));
    }
    if (left.next() && variables().size() == FormulaLimits.VARIABLES) {
      throw token.pastLimit(FormulaLimits.VARIABLES, "variables");
    }
    left.counter().ifPresent(counters::add);
    List<Token> formula = tokens.subList(tokens.indexOf(cursor.current()), tokens.size());
    statements.put(left.key(), new Statement(left, formula));
  }

  private List<String> variables() {
    return statements.values().stream()
        .map(Statement::left)
        .filter(Reference::next)
        .map(Reference::name)
        .toList();
  }

  private Equations equations(String text) {
    List<String> variables = variables();
    if (variables.isEmpty()) {
      throw new BadInputException(
          "there is no variable; give the next value of each with a prime, as in " + EXAMPLE);
    }
    List<Term> next = new ArrayList<>();
    for (Statement statement : statements.values()) {
      Term term = meaning(statement, statement.left().token(), 0);
      if (statement.left().next()) {
        next.add(term);
      }
    }
    List<String> names =
        parameters.entrySet().stream()
            .sorted(Comparator.comparingInt(entry -> entry.getValue().start()))
            .map(Map.Entry::getKey)
            .toList();
    List<String> written =
        statements.values().stream().filter(one -> !one.isPreset()).map(Statement::text).toList();
    List<Equations.Definition> definitions = new ArrayList<>();
    meanings.forEach(
        (key, term) -> definitions.add(new Equations.Definition(key, term, used.contains(key))));
    return new Equations(
        text, written, definitions, variables, names, presets, next, terms, doubts());
  }

  private Map<String, String> doubts() {
    List<String> defined = statements.values().stream().map(one -> one.left().name()).toList();
    Map<String, String> doubts = new HashMap<>();
    parameters.forEach(
        (name, token) ->
            Mends.forName(name, defined)
                .filter(mend -> !presets.containsKey(name))
                .ifPresent(mend -> doubts.put(name, mend + token.marked())));
    return doubts;
  }

  @Override
  public boolean defines(String name) {
    return statements.containsKey(name) || statements.containsKey(name + "'");
  }

  @Override
  public Term resolve(Cursor cursor, int nesting) {
    Reference reference = Reference.read(cursor);
    Token token = reference.token();
    Statement statement = statements.get(reference.key());
    if (statement != null) {
      used.add(reference.key());
      return meaning(statement, token, nesting);
    }
    Optional<String> variable = variable(reference);
    if (variable.isPresent()) {
      return terms.named(Operation.VARIABLE, variable.get(), token);
    }
    if (reference.next() || reference.counter().isPresent()) {
      throw token.error(
          String.valueOf(Names.unknown("variable", reference.name(), variables()).getMessage()));
    }
    if (counters.contains(reference.name())) {
      throw token.error(
          "a map cannot depend on the step %s; count steps in a variable, as in t' = t + 1"
              .formatted(reference.name()));
    }
    return parameter(token);
  }

  /** The variable that a reference names. After {@code x_{n+1}}, {@code x_n} is {@code x}. */
  private Optional<String> variable(Reference reference) {
    String name = reference.name();
    int bar = name.lastIndexOf('_');
    boolean subscripted = !defines(name) && bar > 0 && counters.contains(name.substring(bar + 1));
    return Optional.of(subscripted ? name.substring(0, bar) : name)
        .filter(stem -> !reference.next() && statements.containsKey(stem + "'"));
  }

  private Term parameter(Token token) {
    parameters.merge(token.word(), token, (a, b) -> a.start() <= b.start() ? a : b);
    if (parameters.size() > FormulaLimits.PARAMETERS) {
      throw token.pastLimit(FormulaLimits.PARAMETERS, "parameters");
    }
    return terms.named(Operation.PARAMETER, token.word(), token);
  }

  /** What a statement defines, for a use of its name. */
  private Term meaning(Statement statement, Token use, int nesting) {
    String key = statement.left().key();
    if (statement.isPreset()) {
      presets.computeIfAbsent(key, name -> Constant.of(statement.formula()));
      return parameter(use);
    }
    Term known = meanings.get(key);
    if (known != null) {
      return known;
    }
    if (open.contains(key)) {
      throw circular(key, use);
    }
    open.add(key);
    Term term = new FormulaParser(new Cursor(statement.formula()), terms, this, nesting).whole();
    open.remove(key);
    if (statement.left().next()) {
      FormulaParser.require(false, term, statement.formula().get(0));
    }
    meanings.put(key, term);
    return term;
  }

  private BadInputException circular(String key, Token use) {
    List<String> circle = open.subList(open.indexOf(key), open.size());
    return use.error(
        "circular abbreviation: %s needs %s; %s"
            .formatted(
                String.join(" needs ", circle),
                key,
                key.endsWith("'")
                    ? "use the present value, without a prime"
                    : "if %s changes from step to step, write %s' = ...".formatted(key, key)));
  }
}
