package crease.certificate.internal;

import crease.certificate.FormatException;
import java.io.IOException;

/** An untrusted text that has one value, and nothing after it. */
public final class WholeText {
  private WholeText() {}

  /** Makes something of the value that a text begins with. */
  public interface Reading<T> {
    T from(Tokens in) throws IOException;
  }

  /**
   * Reads the value.
   *
   * @throws FormatException if it is faulty or past a limit, or the reading refuses its shape
   */
  public static <T> T read(String text, Reading<T> reading) {
    Tokens in = new Tokens(text, new Limits());
    try {
      T value = reading.from(in);
      in.end();
      return value;
    } catch (IOException e) {
      throw in.syntaxFault(e);
    } catch (IllegalArgumentException e) {
      throw new FormatException(String.valueOf(e.getMessage()));
    }
  }
}
