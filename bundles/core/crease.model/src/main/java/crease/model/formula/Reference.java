package crease.model.formula;

import java.util.Optional;

/**
 * A name as it is written, with any prime or subscript: {@code x}, {@code x'}, {@code x[n]}, {@code
 * x[n+1]}, {@code x_{n}} or {@code x_{n+1}}.
 *
 * @param next whether it means the value after a step
 * @param counter the {@code n} of a subscript
 */
record Reference(Token token, String name, boolean next, Optional<String> counter) {
  private static final String SUBSCRIPT = "a subscript is n or n+1, as in x[n+1] = 2*x[n]";

  /** Reads the reference under a cursor. */
  static Reference read(Cursor cursor) {
    Token token = cursor.take();
    String word = token.word();
    if (word.length() > FormulaLimits.NAME_CHARACTERS) {
      throw token.pastLimit(FormulaLimits.NAME_CHARACTERS, "characters in a name");
    }
    if (cursor.skip("[")) {
      return subscripted(token, word, cursor, "]");
    }
    if (word.endsWith("_") && cursor.skip("{")) {
      return subscripted(token, word.substring(0, word.length() - 1), cursor, "}");
    }
    return new Reference(token, word, cursor.skip("'"), Optional.empty());
  }

  private static Reference subscripted(Token token, String name, Cursor cursor, String bracket) {
    if (cursor.current().kind() != Token.Kind.NAME) {
      throw cursor.current().unexpected(SUBSCRIPT);
    }
    String counter = cursor.take().word();
    if (cursor.current().is("-")) {
      throw cursor
          .current()
          .error(
              "a map sees only the present step; keep the last value in a variable, as in u[%s+1] = %s[%s]"
                  .formatted(counter, name, counter));
    }
    boolean next = cursor.skip("+");
    if (next) {
      cursor.expect("1", SUBSCRIPT);
    }
    cursor.expect(bracket, SUBSCRIPT);
    return new Reference(token, name, next, Optional.of(counter));
  }

  /** The name, with a prime if it means the next value. */
  String key() {
    return next ? name + "'" : name;
  }
}
