package crease.model.formula;

import java.util.List;

/** A place in a list of tokens, the last of which is an end that is never passed. */
final class Cursor {
  private final List<Token> tokens;
  private int place;

  Cursor(List<Token> tokens) {
    this.tokens = tokens;
  }

  Token current() {
    return ahead(0);
  }

  Token ahead(int count) {
    return tokens.get(Math.min(place + count, tokens.size() - 1));
  }

  /** The last token that was passed, of which there must be one. */
  Token previous() {
    return tokens.get(place - 1);
  }

  boolean isAtEnd() {
    return place == tokens.size() - 1;
  }

  /** Passes the current token, and returns it. */
  Token take() {
    Token token = current();
    place = Math.min(place + 1, tokens.size() - 1);
    return token;
  }

  /** Passes the current token if it is one of these. */
  boolean skip(String... words) {
    boolean found = current().is(words);
    if (found) {
      take();
    }
    return found;
  }

  /** Passes a token that must be there. */
  void expect(String word, String mend) {
    if (!skip(word)) {
      throw current().unexpected(mend);
    }
  }
}
