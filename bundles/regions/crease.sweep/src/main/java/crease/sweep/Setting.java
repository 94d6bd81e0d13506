package crease.sweep;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Point;
import crease.exact.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * An option of a measure: {@code steps} is {@code --steps}. Measures may share a name.
 *
 * @param label what help calls the value, such as N
 * @param preset the value when none is given, or empty text for none
 * @param repeats whether it may be given several times; the values are then joined by spaces
 */
public record Setting(
    String name, String label, String description, String preset, boolean repeats) {
  /** A whole number, which {@link #whole} reads. */
  public static Setting ofWhole(String name, String description, long preset) {
    return new Setting(name, "N", description, Long.toString(preset), false);
  }

  /** This setting's text among those given, or its preset. */
  public String text(Map<String, String> given) {
    return given.getOrDefault(name, preset);
  }

  /**
   * Its value as a whole number, which may be written as 1e6.
   *
   * @throws BadInputException unless it is one from {@code least} to {@code most}
   */
  public long whole(Map<String, String> given, long least, long most) {
    String rule = "--" + name + " must be a whole number from " + least + " to " + most;
    Rational value = number(text(given), rule);
    if (!value.denominator().equals(BigInteger.ONE)
        || value.isBelow(Rational.of(least))
        || value.isAbove(Rational.of(most))) {
      throw new BadInputException(rule + ", not " + Names.quote(text(given)));
    }
    return value.numerator().longValueExact();
  }

  /**
   * Its values as points of the plane, each written X,Y.
   *
   * @throws BadInputException if one is not
   */
  public List<Point> points(Map<String, String> given) {
    String rule = "--" + name + " must be a point X,Y, as in -0.5,-1";
    List<Point> points = new ArrayList<>();
    for (String word : text(given).isEmpty() ? new String[0] : text(given).split(" ", -1)) {
      String[] parts = word.split(",", -1);
      if (parts.length != 2) {
        throw new BadInputException(rule + ", not " + Names.quote(word));
      }
      points.add(Point.of(number(parts[0], rule), number(parts[1], rule)));
    }
    return points;
  }

  private static Rational number(String text, String rule) {
    try {
      return Rational.parse(text);
    } catch (NumberFormatException e) {
      throw new BadInputException(rule + ", not " + Names.quote(text), e);
    }
  }
}
