package crease.certificate;

import crease.certificate.internal.Limits;
import crease.certificate.internal.Tokens;
import java.io.IOException;

/**
 * Holds any JSON that Crease trusts to the rules of a certificate's, so that every program and
 * every person reads the same values in it.
 */
public final class StrictJson {
  private StrictJson() {}

  /**
   * Reads all of a text, and keeps nothing.
   *
   * @throws FormatException unless it is one value of strict JSON, in which no object repeats a key
   *     and nothing is past a limit
   */
  public static void check(String text) {
    Tokens tokens = new Tokens(text, new Limits());
    try {
      tokens.skip();
      tokens.end();
    } catch (IOException e) {
      throw tokens.syntaxFault(e);
    }
  }
}
