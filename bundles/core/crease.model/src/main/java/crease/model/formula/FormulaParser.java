package crease.model.formula;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Rational;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads one formula, by recursive descent.
 *
 * <pre>
 * either     = both ("or" both)*
 * both       = negation ("and" negation)*
 * negation   = "not" negation | chain
 * chain      = sum (("&lt;" | "&lt;=" | "&gt;" | "&gt;=") sum)*
 * sum        = product (("+" | "-" | "mod") product | "(" "mod" sum ")")*
 * product    = signed (("*" | "/" | "%") signed)*
 * signed     = ("+" | "-") signed | primary [("^" | "**") signed]
 * primary    = number | name | name "(" either ("," either)* ")" | "(" either ")" | "|" sum "|"
 * </pre>
 */
final class FormulaParser {
  private final Cursor cursor;
  private final Terms terms;
  private final Scope scope;
  private int nesting;

  FormulaParser(Cursor cursor, Terms terms, Scope scope, int nesting) {
    this.cursor = cursor;
    this.terms = terms;
    this.scope = scope;
    this.nesting = nesting;
  }

  /** Reads all that is left, which may be a number or a condition. */
  Term whole() {
    Term term = either();
    if (!cursor.isAtEnd()) {
      throw misplaced("expected an operator");
    }
    return term;
  }

  /** Makes sure that what starts at a token is a condition, or that it is a number. */
  static Term require(boolean condition, Term term, Token first) {
    if (term.operation().isCondition() == condition) {
      return term;
    }
    throw first.error(
        condition
            ? "a condition is needed here; compare two formulas, as in x <= 0"
            : "a condition is not a number; write if(CONDITION, 1, 0)");
  }

  private Term either() {
    Token first = cursor.current();
    Term term = both();
    while (cursor.skip("or")) {
      Token second = cursor.current();
      term = made(Operation.OR, first, require(true, term, first), require(true, both(), second));
    }
    return term;
  }

  private Term both() {
    Token first = cursor.current();
    Term term = negation();
    while (cursor.skip("and")) {
      Token second = cursor.current();
      Term other = require(true, negation(), second);
      term = made(Operation.AND, first, require(true, term, first), other);
    }
    return term;
  }

  private Term negation() {
    Token first = cursor.current();
    if (scope.defines("not") || !cursor.skip("not")) {
      return chain();
    }
    descend();
    Token second = cursor.current();
    Term denied = require(true, negation(), second);
    nesting--;
    return made(Operation.NOT, first, denied);
  }

  private Term chain() {
    Token first = cursor.current();
    Token start = first;
    Term left = sum();
    Term all = left;
    for (int links = 0; cursor.current().is("<", "<=", "≤", ">", ">=", "≥"); links++) {
      Token sign = cursor.take();
      Token next = cursor.current();
      Term right = require(false, sum(), next);
      Operation order = sign.is("<", ">") ? Operation.LESS : Operation.AT_MOST;
      require(false, left, start);
      Term link =
          sign.is("<", "<=", "≤")
              ? made(order, start, left, right)
              : made(order, start, right, left);
      all = links == 0 ? link : made(Operation.AND, first, all, link);
      left = right;
      start = next;
    }
    // A slip such as 2x < 1 is to be named, and not the condition that it cuts short.
    if (cursor.current().kind() != Token.Kind.END && !cursor.current().is(",", ")", "and", "or")) {
      throw misplaced("expected an operator");
    }
    return all;
  }

  private Term sum() {
    Token first = cursor.current();
    Term sum = product();
    while (true) {
      if (cursor.skip("+")) {
        sum = arithmetic(Operation.ADD, first, sum, product());
      } else if (cursor.skip("-")) {
        sum = arithmetic(Operation.SUBTRACT, first, sum, product());
      } else if (cursor.skip("mod")) {
        sum = arithmetic(Operation.MOD, first, sum, product());
      } else if (isAtBracketedMod()) {
        cursor.take();
        cursor.take();
        Term modulus = product();
        close(")");
        sum = arithmetic(Operation.MOD, first, sum, modulus);
      } else {
        return sum;
      }
    }
  }

  /** Whether what follows is like {@code (mod 1)}. */
  private boolean isAtBracketedMod() {
    return cursor.current().is("(") && cursor.ahead(1).is("mod") && !cursor.ahead(2).is("(");
  }

  private Term product() {
    Token first = cursor.current();
    Term product = signed();
    while (true) {
      if (cursor.skip("*")) {
        product = arithmetic(Operation.MULTIPLY, first, product, signed());
      } else if (cursor.skip("/")) {
        product = arithmetic(Operation.DIVIDE, first, product, signed());
      } else if (cursor.skip("%")) {
        product = arithmetic(Operation.MOD, first, product, signed());
      } else {
        return product;
      }
    }
  }

  private Term signed() {
    descend();
    Token first = cursor.current();
    Term term;
    if (cursor.skip("+")) {
      term = require(false, signed(), first);
    } else if (cursor.skip("-")) {
      term = arithmetic(Operation.NEGATE, first, signed());
    } else {
      Term base = primary();
      term = cursor.skip("^", "**") ? arithmetic(Operation.POWER, first, base, signed()) : base;
    }
    nesting--;
    return term;
  }

  private Term primary() {
    Token first = cursor.current();
    if (cursor.skip("(")) {
      Term inner = either();
      close(")");
      return inner;
    }
    if (cursor.skip("|")) {
      Term inner = sum();
      close("|");
      return arithmetic(Operation.ABS, first, inner);
    }
    return switch (first.kind()) {
      case NUMBER -> number(cursor.take());
      case NAME -> name();
      default -> throw Mends.forOperand(first);
    };
  }

  private Term number(Token token) {
    try {
      return terms.number(Rational.parse(token.word()), token);
    } catch (NumberFormatException e) {
      throw token.error(Names.quote(token.word()) + ": " + e.getMessage());
    }
  }

  private Term name() {
    Token name = cursor.current();
    boolean called = cursor.ahead(1).is("(");
    if (called && Functions.has(name.word())) {
      return call();
    }
    if (!scope.defines(name.word())) {
      if (name.is(Equations.PI, "π")) {
        return terms.named(Operation.PI, Equations.PI, cursor.take());
      }
      if (called && !cursor.ahead(2).is("mod")) {
        throw Functions.unknown(name);
      }
      if (Functions.has(name.word())) {
        throw name.error(name.word() + " is a function; write " + name.word() + "(...)");
      }
      if (name.is("and", "or", "not")) {
        throw Mends.forOperand(name);
      }
    }
    return scope.resolve(cursor, nesting);
  }

  private Term call() {
    Token name = cursor.take();
    cursor.take();
    List<Term> arguments = new ArrayList<>();
    do {
      Token first = cursor.current();
      arguments.add(require(Functions.takesCondition(name, arguments.size()), either(), first));
    } while (cursor.skip(","));
    close(")");
    return Functions.call(name, arguments, cursor.previous(), terms);
  }

  private void close(String bracket) {
    if (!cursor.skip(bracket)) {
      throw misplaced("expected an operator, or a closing " + bracket);
    }
  }

  private BadInputException misplaced(String expected) {
    return Mends.forOperator(cursor.previous(), cursor.current(), expected);
  }

  private void descend() {
    if (++nesting > FormulaLimits.NESTING) {
      throw cursor.current().pastLimit(FormulaLimits.NESTING, "nested brackets and signs");
    }
  }

  private Term arithmetic(Operation operation, Token first, Term... operands) {
    for (Term operand : operands) {
      require(false, operand, first);
    }
    return made(operation, first, operands);
  }

  private Term made(Operation operation, Token first, Term... operands) {
    return terms.apply(operation, List.of(operands), first, cursor.previous());
  }
}
