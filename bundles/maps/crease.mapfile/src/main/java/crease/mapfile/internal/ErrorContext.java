package crease.mapfile.internal;

import crease.base.BadInputException;
import java.util.function.Supplier;

/** Adds to an error message the place in the map file that caused it. */
final class ErrorContext {
  private ErrorContext() {}

  /** Does the work, and starts the message of any {@link BadInputException} with the place. */
  static <T> T on(String place, Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInputException e) {
      throw new BadInputException(place + ": " + e.getMessage(), e);
    }
  }
}
