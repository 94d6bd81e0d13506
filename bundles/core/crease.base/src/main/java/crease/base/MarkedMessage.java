package crease.base;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A message that may end with two more lines: a line of the user's text, and a mark under the place
 * of a fault. Where there is room for one line only, the two are left out.
 *
 * @param line the message without those two
 * @param place the two lines, each after a line break; empty if there are none
 */
public record MarkedMessage(String line, String place) {
  private static final Pattern PLACE = Pattern.compile("\\n  \\P{Cc}*+\\n  ++\\^++\\z");

  /** Splits a message. */
  public static MarkedMessage of(String message) {
    Matcher place = PLACE.matcher(message);
    return place.find()
        ? new MarkedMessage(message.substring(0, place.start()), place.group())
        : new MarkedMessage(message, "");
  }

  /** Splits the message of an exception. */
  public static MarkedMessage of(Throwable thrown) {
    return of(String.valueOf(thrown.getMessage()));
  }

  @Override
  public String toString() {
    return line + place;
  }
}
