package crease.model.formula;

import crease.base.BadInputException;
import crease.base.Names;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** What to tell someone whose formula has a slip. */
final class Mends {
  private Mends() {}

  /** The error for a token that stands where a number, a name or a bracket should. */
  static BadInputException forOperand(Token found) {
    return found.unexpected(forSign(found).orElse("expected a number, a name or ("));
  }

  /** The error for a token that stands where an operator should. */
  static BadInputException forOperator(Token before, Token found, String expected) {
    if (found.kind() == Token.Kind.NAME || found.is("(")) {
      String product = before.word() + "*" + found.word() + (found.is("(") ? "...)" : "");
      return found.error("a * is missing; write " + product);
    }
    if (found.is("|") && !expected.endsWith("|")) {
      return found.unexpected("for a product write *|...|, and for either of two conditions, or");
    }
    return found.unexpected(forSign(found).orElse(expected));
  }

  private static Optional<String> forSign(Token found) {
    return Optional.ofNullable(
        switch (found.word()) {
          case "," -> "write a decimal with a point, and end a statement with ;";
          case "[", "]", "{", "}" -> "use round brackets";
          case "=", "==", "!=" -> "compare with <, <=, > or >=, and end a statement with ;";
          case "=<" -> "write <=";
          case "=>" -> "write >=";
          case "&&", "&" -> "write and";
          case "!" -> "write not";
          case "?", ":" -> "write if(CONDITION, THEN, OTHERWISE)";
          case "²" -> "write ^2";
          case "³" -> "write ^3";
          case "\\" -> "leave out the backslash";
          default -> null;
        });
  }

  /**
   * What may have been meant by a name that the text never defines.
   *
   * @param defined the names that it does define
   */
  static Optional<String> forName(String name, Collection<String> defined) {
    if (name.equals("e")) {
      return Optional.of("for Euler's number write exp(1)");
    }
    Optional<String> near =
        Names.nearest(name, defined)
            .filter(other -> name.length() > 2 || isRetyped(name, other))
            .or(() -> Names.nearest(name, List.of("pi")).filter(name::equalsIgnoreCase));
    return near.or(() -> product(name, defined)).map(other -> "did you mean " + other + "?");
  }

  /** Any two short names are few edits apart, so only some slips count. */
  private static boolean isRetyped(String name, String other) {
    return name.equalsIgnoreCase(other)
        || name.equals(other + other)
        || (name.length() == 2 && name.startsWith(other.substring(0, 1)) && !isLetter(name, 1))
        || (other.length() > 1 && other.startsWith(name.substring(0, 1)));
  }

  private static boolean isLetter(String name, int place) {
    return Character.isLetter(name.charAt(place));
  }

  /** The name as two factors, if it ends with a defined name. */
  private static Optional<String> product(String name, Collection<String> defined) {
    return defined.stream()
        .filter(last -> name.endsWith(last) && name.length() == last.length() + 1)
        .map(last -> name.charAt(0) + "*" + last)
        .findFirst();
  }
}
