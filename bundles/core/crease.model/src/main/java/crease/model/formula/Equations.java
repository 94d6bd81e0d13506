package crease.model.formula;

import crease.base.BadInputException;
import crease.base.Names;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A map as formulas: the next value of each variable, in terms of variables and parameters. */
public final class Equations {
  /** The name of the constant. */
  public static final String PI = "pi";

  /**
   * What a statement defines.
   *
   * @param name with a prime if it is the next value of a variable
   * @param isUsed whether another statement refers to it
   */
  public record Definition(String name, Term meaning, boolean isUsed) {}

  private final String text;
  private final List<String> statements;
  private final List<Definition> definitions;
  private final List<String> variables;
  private final List<String> parameters;
  private final Map<String, Constant> presets;
  private final List<Term> next;
  private final List<Term> terms;
  private final int size;
  private final Map<String, String> doubts;

  Equations(
      String text,
      List<String> statements,
      List<Definition> definitions,
      List<String> variables,
      List<String> parameters,
      Map<String, Constant> presets,
      List<Term> next,
      Terms terms,
      Map<String, String> doubts) {
    this.text = text;
    this.statements = List.copyOf(statements);
    this.definitions = List.copyOf(definitions);
    this.variables = List.copyOf(variables);
    this.parameters = List.copyOf(parameters);
    this.presets = Map.copyOf(presets);
    this.next = List.copyOf(next);
    this.terms = terms.partsOf(next);
    this.size = terms.size();
    this.doubts = Map.copyOf(doubts);
  }

  /**
   * Reads a text such as {@code x' = 1 - a*abs(x) + y; y' = b*x; b = 0.5}.
   *
   * @throws BadInputException if it is faulty or past a limit. The message ends with two more
   *     lines, which show the place
   */
  public static Equations parse(String text) {
    return TextReader.read(text);
  }

  /**
   * The error for a map that has to be piecewise linear.
   *
   * @param term the text of a term that is not
   */
  public static BadInputException nonlinear(String map, String term) {
    return new BadInputException(
        "the map %s is nonlinear, as it has %s, and this takes only piecewise-linear maps."
                .formatted(map, Names.quote(term))
            + " Proofs, cycles, and estimates such as lyapunov, take any map");
  }

  /** The error for a map of more than two variables, where its pieces in the plane are needed. */
  public static BadInputException notPlanar(String map, int variables) {
    return new BadInputException(
        "the map %s has %s variables, and this takes only maps of one or two."
                .formatted(map, variables)
            + " Proofs, and estimates such as lyapunov, take more");
  }

  /** The whole definition, as it was given. */
  public String text() {
    return text;
  }

  /** The statements of the text but for presets, each in one line. A text in JSON has none. */
  public List<String> statements() {
    return statements;
  }

  /** The abbreviations and the next values, each after those that it refers to. */
  public List<Definition> definitions() {
    return definitions;
  }

  /** From 1 to 16 names, in the order of their statements. */
  public List<String> variables() {
    return variables;
  }

  /** In the order in which the text first names them. */
  public List<String> parameters() {
    return parameters;
  }

  public Optional<Constant> preset(String parameter) {
    return Optional.ofNullable(presets.get(parameter));
  }

  /** The next value of each variable. */
  public List<Term> next() {
    return next;
  }

  /** All the terms that the next values need, each once and after its operands. */
  public List<Term> terms() {
    return terms;
  }

  /** The length of an array that has a place for each {@link Term#index}. */
  public int size() {
    return size;
  }

  /** Whether it is written as affine in its variables on pieces with flat borders. */
  public boolean isPiecewiseLinear() {
    return next.stream().allMatch(Term::isPiecewiseLinear);
  }

  /**
   * Whether a variable occurs in a condition, or under {@code sign}, {@code floor} or {@code mod}.
   * If not, the map is continuous where it is defined.
   */
  public boolean mayJump() {
    return terms.stream().anyMatch(term -> term.varies() && term.operation().jumps());
  }

  /**
   * If a parameter with no preset looks like a slip of the hand: what may have been meant, and two
   * more lines that show the place.
   */
  public Optional<String> doubt(String parameter) {
    return Optional.ofNullable(doubts.get(parameter));
  }
}
