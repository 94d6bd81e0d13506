package crease.certificate;

/** A text is not a certificate, or is past a limit. The message is one line. */
public final class FormatException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public FormatException(String message) {
    super(message.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", "?"));
  }
}
