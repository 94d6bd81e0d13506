package crease.model;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Interval;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.formula.Constant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A point of a map's state space, as it is typed after {@code --from}: a number or a formula such
 * as {@code pi/3} for each variable, with commas between them.
 */
public record Start(List<Constant> coordinates) {
  /** What help calls such a value. */
  public static final String LABEL = "X,Y,...";

  public Start {
    coordinates = List.copyOf(coordinates);
  }

  /** What a message calls a start of a map with these variables, such as X,Y. */
  public static String label(List<String> variables) {
    return String.join(",", variables).toUpperCase(Locale.ROOT);
  }

  /** The start with these coordinates. */
  public static Start of(List<Rational> values) {
    return new Start(
        values.stream().map(value -> new Constant(value.toString(), Interval.of(value))).toList());
  }

  /** A start of a planar map. */
  public static Start of(Point point) {
    return of(List.of(point.x(), point.y()));
  }

  /**
   * Reads the value of {@code --from}.
   *
   * @throws BadInputException if a part is no number
   */
  public static Start parse(String text) {
    List<Constant> coordinates = new ArrayList<>();
    int depth = 0;
    int first = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '(' || c == ')') {
        depth += c == '(' ? 1 : -1;
      } else if (c == ',' && depth == 0) {
        coordinates.add(coordinate(text.substring(first, i)));
        first = i + 1;
      }
    }
    coordinates.add(coordinate(text.substring(first)));
    return new Start(coordinates);
  }

  private static Constant coordinate(String text) {
    try {
      return new Constant(text, Interval.of(Rational.parse(text)));
    } catch (NumberFormatException noNumber) {
      if (text.matches("[-+.\\deE/\\s]*")) {
        throw refusal(text, noNumber);
      }
    }
    try {
      return Constant.parse(text);
    } catch (BadInputException noFormula) {
      throw refusal(text, noFormula);
    }
  }

  private static BadInputException refusal(String text, RuntimeException cause) {
    return new BadInputException("--from " + Names.quote(text) + ": " + cause.getMessage(), cause);
  }

  /** Whether every coordinate is rational, so that {@link #rationals} is exact. */
  public boolean isRational() {
    return coordinates.stream().allMatch(coordinate -> coordinate.enclosure().isPoint());
  }

  /**
   * The coordinates. One that is not rational is right to about 30 digits.
   *
   * @throws BadInputException unless there is one for each of the family's variables
   */
  public List<Rational> rationals(MapFamily family) {
    List<String> variables = family.variables();
    if (variables.size() != coordinates.size()) {
      throw new BadInputException(
          "--from %s is no point of this map, which has %s; write %s"
              .formatted(
                  Names.quote(toString()),
                  variables.size() == 1 ? "one variable" : variables.size() + " variables",
                  label(variables)));
    }
    return coordinates.stream().map(coordinate -> coordinate.enclosure().middle()).toList();
  }

  /** The {@link #rationals}, rounded. */
  public double[] doubles(MapFamily family) {
    return rationals(family).stream().mapToDouble(Rational::toDouble).toArray();
  }

  /** The {@link #rationals} of a map of the plane, or (x, 0) for a map of the line. */
  public Point point(MapFamily family) {
    List<Rational> values = rationals(family);
    return Point.of(values.get(0), values.size() > 1 ? values.get(1) : Rational.ZERO);
  }

  /** Its first two coordinates, or (x, 0) if it has one, whatever the map. */
  public Point inPlane() {
    return Point.of(
        coordinates.get(0).enclosure().middle(),
        coordinates.size() > 1 ? coordinates.get(1).enclosure().middle() : Rational.ZERO);
  }

  /** As it was typed. */
  @Override
  public String toString() {
    return coordinates.stream().map(Constant::text).collect(Collectors.joining(","));
  }
}
