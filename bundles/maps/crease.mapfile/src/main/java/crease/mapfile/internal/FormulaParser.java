package crease.mapfile.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Rational;
import crease.model.Parameter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads formulas and inequalities, by recursive descent.
 *
 * <pre>
 * inequality = sum (("&lt;=" | "&gt;=") sum)+
 * sum        = product (("+" | "-") product)*
 * product    = factor (("*" | "/") factor)*
 * factor     = ("+" | "-") factor | number | name | "(" sum ")"
 * </pre>
 */
final class FormulaParser {
  private static final BigInteger TOO_LONG = BigInteger.TEN.pow(MapFileLimits.DIGITS);

  private final FormulaTokens tokens;
  private final List<Parameter> parameters;
  private final List<Divisor> divisors = new ArrayList<>();

  private FormulaParser(String text, List<Parameter> parameters) {
    refuseAbove(text.length(), MapFileLimits.FORMULA_CHARACTERS, "characters");
    this.tokens = new FormulaTokens(text);
    this.parameters = parameters;
  }

  /**
   * Reads a formula.
   *
   * @throws BadInputException if the text is none, is not affine, or is past a limit
   */
  static Formula formula(String text, List<Parameter> parameters) {
    FormulaParser parser = new FormulaParser(text, parameters);
    Quotient value = parser.sum(0);
    if (!parser.tokens.current().isEmpty()) {
      throw parser.tokens.unexpected("+, -, * or /");
    }
    return parser.affine(value);
  }

  /**
   * Reads an inequality, or a chain of them, as formulas that are at least 0. Pieces are closed, so
   * a strict sign means the same as the weak one.
   *
   * @throws BadInputException if the text is none, is not affine, or is past a limit
   */
  static List<Formula> inequalities(String text, List<Parameter> parameters) {
    FormulaParser parser = new FormulaParser(text, parameters);
    List<Quotient> slacks = new ArrayList<>();
    Quotient left = parser.sum(0);
    do {
      boolean below = parser.tokens.skip("<=", "<", "≤");
      if (!below && !parser.tokens.skip(">=", ">", "≥")) {
        throw parser.tokens.unexpected("an operator, or <= or >= as in x <= 0");
      }
      Quotient right = parser.sum(0);
      slacks.add(bounded(below ? right.minus(left) : left.minus(right)));
      left = right;
    } while (!parser.tokens.current().isEmpty());
    return slacks.stream().map(parser::affine).toList();
  }

  private Formula affine(Quotient value) {
    return Formula.of(value, divisors, parameters);
  }

  private Quotient sum(int depth) {
    Quotient sum = product(depth);
    while (true) {
      if (tokens.skip("+")) {
        sum = bounded(sum.plus(product(depth)));
      } else if (tokens.skip("-")) {
        sum = bounded(sum.minus(product(depth)));
      } else {
        return sum;
      }
    }
  }

  private Quotient product(int depth) {
    Quotient product = factor(depth);
    while (true) {
      if (tokens.skip("*")) {
        product = bounded(product.times(factor(depth)));
      } else if (tokens.skip("/")) {
        product = bounded(product.over(divisor(depth)));
      } else if (tokens.isAt(FormulaTokens.NAME) || tokens.current().equals("(")) {
        throw tokens.unexpected("an operator before it; write a product with *, as in 2*x");
      } else {
        return product;
      }
    }
  }

  private Quotient divisor(int depth) {
    int start = tokens.start();
    Quotient divisor = factor(depth);
    if (divisor.numerator().isZero()) {
      throw new BadInputException(
          "division by zero: " + Names.quote(tokens.since(start)) + " is always 0");
    }
    if (divisor.numerator().variables().findAny().isPresent()) {
      divisors.add(new Divisor(tokens.since(start), divisor.numerator()));
    }
    return divisor;
  }

  private Quotient factor(int depth) {
    refuseAbove(depth, MapFileLimits.NESTING, "nested brackets and signs");
    if (tokens.skip("+")) {
      return factor(depth + 1);
    }
    if (tokens.skip("-")) {
      return factor(depth + 1).negate();
    }
    if (tokens.skip("(")) {
      Quotient inner = sum(depth + 1);
      if (!tokens.skip(")")) {
        throw tokens.unexpected("an operator or )");
      }
      return inner;
    }
    if (!tokens.isAt(FormulaTokens.NUMBER) && !tokens.isAt(FormulaTokens.NAME)) {
      throw tokens.unexpected("a number, a name or (");
    }
    boolean isName = tokens.isAt(FormulaTokens.NAME);
    String word = tokens.current();
    tokens.advance();
    return isName ? variable(word) : number(word);
  }

  private static Quotient number(String word) {
    try {
      return Quotient.of(Rational.parse(word));
    } catch (NumberFormatException e) {
      throw new BadInputException(Names.quote(word) + ": " + e.getMessage(), e);
    }
  }

  private Quotient variable(String name) {
    List<String> known =
        Stream.concat(Formula.COORDINATES.stream(), parameters.stream().map(Parameter::name))
            .toList();
    if (known.contains(name)) {
      return Quotient.of(Polynomial.of(name));
    }
    if (tokens.current().equals("(")) {
      throw new BadInputException(
          "unknown name "
              + Names.quote(name)
              + ": formulas are affine and have no functions; write abs, min or max as pieces");
    }
    throw Names.unknown("name", name, known);
  }

  private static Quotient bounded(Quotient value) {
    for (Polynomial part : List.of(value.numerator(), value.denominator())) {
      refuseAbove(part.terms().size(), MapFileLimits.TERMS, "terms when multiplied out");
      refuseAbove(part.degree(name -> true), MapFileLimits.DEGREE, "variables in one product");
      for (Rational number : part.terms().values()) {
        if (number.numerator().abs().max(number.denominator()).compareTo(TOO_LONG) >= 0) {
          throw pastLimit(MapFileLimits.DIGITS, "digits in a number when multiplied out");
        }
      }
    }
    return value;
  }

  private static void refuseAbove(int count, int limit, String what) {
    if (count > limit) {
      throw pastLimit(limit, what);
    }
  }

  private static BadInputException pastLimit(int limit, String what) {
    return new BadInputException("past the limit of " + limit + " " + what + "; simplify it");
  }
}
