package crease.settings.internal;

import crease.base.Names;
import java.util.OptionalInt;

/** The values that a setting may have. */
record WholeNumbers(int least, int most) {
  OptionalInt parse(String text) {
    try {
      int value = Integer.parseInt(text.strip());
      return value < least || value > most ? OptionalInt.empty() : OptionalInt.of(value);
    } catch (NumberFormatException e) {
      return OptionalInt.empty();
    }
  }

  String complaint(String text) {
    return "must be a whole number from " + least + " to " + most + ", not " + Names.quote(text);
  }
}
