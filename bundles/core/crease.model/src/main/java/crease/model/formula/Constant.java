package crease.model.formula;

import crease.base.BadInputException;
import crease.exact.Interval;
import crease.exact.Rational;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A real number that is written as a formula with no name in it but pi, such as {@code pi/3}.
 *
 * @param text the formula, with spaces only around words such as {@code mod}
 * @param enclosure holds the number. It is a point if the number is seen to be rational, and
 *     otherwise has ends of 30 digits
 */
public record Constant(String text, Interval enclosure) {
  private static final int DIGITS = 30;
  private static final Pattern SIGNS = Pattern.compile("pi|π|[(*^%|]|[0-9.] *[+-]|/.*/");

  /**
   * Reads a formula.
   *
   * @throws BadInputException if it is none, has no value, or its value cannot be told
   */
  public static Constant parse(String text) {
    return of(Token.typed(text));
  }

  /**
   * Reads a value that may be a formula. What has none of the signs of one is read as a plain
   * number, and refused as one.
   *
   * @param longest the most characters that it may have
   * @throws NumberFormatException if it is taken for a plain number, and is none
   * @throws BadInputException as {@link #parse} does
   */
  public static Constant ofValue(String text, int longest) {
    return text.length() <= longest && SIGNS.matcher(text).find()
        ? parse(text)
        : new Constant(text, Interval.of(Rational.parse(text, longest)));
  }

  static Constant of(List<Token> tokens) {
    Formulas formulas = new Formulas(List.of(), List.of());
    Term term = formulas.read(tokens, false);
    String text = compact(tokens);
    try {
      Map<Term, Interval> values = new HashMap<>();
      for (Term part : formulas.partsOf(term)) {
        List<Interval> operands = part.operands().stream().map(values::get).toList();
        values.put(part, Enclosures.apply(part, operands));
      }
      Interval value = Objects.requireNonNull(values.get(term));
      if (!Enclosures.isNarrow(value)) {
        throw tokens.get(0).error("its value cannot be told closely enough; simplify it");
      }
      return new Constant(text, Enclosures.rounded(value, DIGITS));
    } catch (ArithmeticException e) {
      throw tokens.get(0).error(e.getMessage() + "; choose another value");
    }
  }

  private static String compact(List<Token> tokens) {
    StringBuilder text = new StringBuilder();
    boolean afterWord = false;
    for (Token token : tokens) {
      boolean isWord = token.kind() == Token.Kind.NAME || token.kind() == Token.Kind.NUMBER;
      text.append(afterWord && isWord ? " " : "").append(token.word());
      afterWord = isWord;
    }
    return text.toString();
  }
}
