package crease.options;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Point;
import crease.exact.Rational;
import java.math.BigInteger;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads the text of the usual types of option. Each refusal names the option. */
final class Readers {
  private Readers() {}

  static boolean truth(String name, String text) {
    if (!text.equals("true") && !text.equals("false")) {
      throw new BadInputException("--" + name + " must be true or false, not " + Names.quote(text));
    }
    return text.equals("true");
  }

  static long whole(String name, String text, Option.Range range) {
    try {
      Rational value = Rational.parse(text);
      if (value.denominator().equals(BigInteger.ONE)
          && !value.isBelow(Rational.of(range.least()))
          && !value.isAbove(Rational.of(range.most()))) {
        return value.numerator().longValueExact();
      }
    } catch (NumberFormatException noNumber) {
      // It is refused in the same words as a number that does not fit.
    }
    throw new BadInputException(
        "--%s must be a whole number from %s to %s, not %s"
            .formatted(name, range.least(), range.most(), Names.quote(text)));
  }

  static Rational number(String name, String text) {
    try {
      return Rational.parse(text);
    } catch (NumberFormatException e) {
      throw new BadInputException("--" + name + " " + Names.quote(text) + ": " + e.getMessage(), e);
    }
  }

  static Point point(String name, String text) {
    String[] parts = text.split(",", -1);
    if (parts.length != 2) {
      throw new BadInputException(
          "--" + name + " " + Names.quote(text) + " is no point; write X,Y, as in -0.5,-1");
    }
    return Point.of(number(name, parts[0]), number(name, parts[1]));
  }

  static List<String> switches(String name, String text, List<String> known) {
    List<String> names =
        text.equals("none")
            ? List.of()
            : Stream.of(text.split(",", -1)).map(String::strip).toList();
    for (String one : names) {
      if (!known.contains(one)) {
        throw Names.unknown("choice of --" + name, one, known);
      }
    }
    return names;
  }

  static Path path(String name, String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new BadInputException("--" + name + " " + Names.quote(text) + " is no path", e);
    }
  }
}
