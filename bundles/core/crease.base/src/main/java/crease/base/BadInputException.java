package crease.base;

/**
 * Input that the user can correct. The message is one line that gives the cause and the remedy. For
 * a fault in a formula, two more lines show the place: see {@link MarkedMessage}.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
