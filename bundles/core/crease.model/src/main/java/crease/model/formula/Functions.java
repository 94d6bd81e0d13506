package crease.model.formula;

import static java.util.Map.entry;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Rational;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The functions that a formula can call. */
final class Functions {
  private static final String RELU = "relu";

  private static final SortedMap<String, Operation> BY_NAME =
      new TreeMap<>(
          Map.ofEntries(
              entry("abs", Operation.ABS),
              entry("min", Operation.MIN),
              entry("max", Operation.MAX),
              entry(RELU, Operation.MAX),
              entry("sign", Operation.SIGN),
              entry("floor", Operation.FLOOR),
              entry("mod", Operation.MOD),
              entry("if", Operation.IF),
              entry("sqrt", Operation.SQRT),
              entry("exp", Operation.EXP),
              entry("log", Operation.LOG),
              entry("ln", Operation.LOG),
              entry("sin", Operation.SIN),
              entry("cos", Operation.COS),
              entry("tan", Operation.TAN),
              entry("tanh", Operation.TANH),
              entry("atan", Operation.ATAN)));

  /** How to write functions that people know from elsewhere. */
  private static final Map<String, String> ELSEWHERE =
      Map.ofEntries(
          entry("sat", "min(1, max(-1, u))"),
          entry("clip", "min(HIGH, max(LOW, u))"),
          entry("clamp", "min(HIGH, max(LOW, u))"),
          entry("ceil", "-floor(-u)"),
          entry("round", "floor(u + 1/2)"),
          entry("frac", "mod(u, 1)"),
          entry("heaviside", "if(u < 0, 0, 1)"),
          entry("step", "if(u < 0, 0, 1)"),
          entry("pow", "u^v"),
          entry("sinh", "(exp(u) - exp(-u))/2"),
          entry("cosh", "(exp(u) + exp(-u))/2"),
          entry("asin", "atan(u/sqrt(1 - u^2))"),
          entry("acos", "pi/2 - atan(u/sqrt(1 - u^2))"),
          entry("arctan", "atan(u)"),
          entry("log2", "log(u)/log(2)"),
          entry("log10", "log(u)/log(10)"),
          entry("sigmoid", "1/(1 + exp(-u))"));

  private Functions() {}

  static boolean has(String name) {
    return BY_NAME.containsKey(name);
  }

  /** The error for a name before a bracket that is no function. */
  static BadInputException unknown(Token name) {
    String word = name.word();
    Optional<String> mend =
        Optional.ofNullable(ELSEWHERE.get(word))
            .map(formula -> "write " + formula)
            .or(
                () ->
                    Names.nearest(word, BY_NAME.keySet())
                        .filter(near -> word.length() > 2)
                        .map(near -> "did you mean " + near + "?"));
    return name.error(
        "unknown function "
            + Names.quote(word)
            + "; "
            + mend.orElse(
                "for a product write %s*(...); the functions are %s"
                    .formatted(word, String.join(", ", BY_NAME.keySet()))));
  }

  /** Whether an argument, counted from 0, is a condition. */
  static boolean takesCondition(Token name, int argument) {
    return name.is("if") && argument == 0;
  }

  /** The term of a call that ends at a token. */
  static Term call(Token name, List<Term> arguments, Token last, Terms terms) {
    Operation operation = Optional.ofNullable(BY_NAME.get(name.word())).orElseThrow();
    int count = arguments.size();
    if (name.is("min", "max")) {
      require(count >= 2, name, "two or more arguments", "(u, v)");
      return arguments.stream()
          .reduce((u, v) -> terms.apply(operation, List.of(u, v), name, last))
          .orElseThrow();
    }
    switch (operation) {
      case IF -> require(count == 3, name, "three arguments", "(CONDITION, THEN, OTHERWISE)");
      case MOD -> require(count == 2, name, "two arguments", "(u, 1)");
      default -> require(count == 1, name, "one argument", "(u)");
    }
    return terms.apply(
        operation,
        name.is(RELU) ? List.of(arguments.get(0), terms.number(Rational.ZERO, name)) : arguments,
        name,
        last);
  }

  private static void require(boolean met, Token name, String count, String example) {
    if (!met) {
      throw name.error(name.word() + " takes " + count + "; write " + name.word() + example);
    }
  }
}
