package crease.shell.internal.dynamics;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.orbits.Position;
import crease.orbits.Window;
import crease.shell.internal.cli.Arguments;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the reports of this package share. Reports stand apart from their commands, because the help
 * loads every command while the bundles of the analyses may be absent.
 */
final class Estimates {
  static final String WINDOW_LABEL = "X0:X1,Y0:Y1";

  private Estimates() {}

  /** The window that was typed, if one was. */
  static Optional<Window> window(@Nullable String text) {
    if (text == null) {
      return Optional.empty();
    }
    if (!text.matches("[^:,]+:[^:,]+,[^:,]+:[^:,]+")) {
      throw new BadInputException(
          "--window "
              + Names.quote(text)
              + " is no rectangle; write "
              + WINDOW_LABEL
              + ", as in -2:2,-1:1");
    }
    double[] ends =
        Arrays.stream(text.split("[:,]"))
            .mapToDouble(end -> Arguments.number("--window", end).toDouble())
            .toArray();
    return Optional.of(new Window(ends[0], ends[1], ends[2], ends[3]));
  }

  /** The fields that every report starts with. */
  static Map<String, Object> fields(MapFamily family, ParameterBox box) {
    Map<String, String> parameters = new LinkedHashMap<>();
    box.ranges().forEach((name, range) -> parameters.put(name, range.toString()));
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("map", family.name());
    fields.put("parameters", parameters);
    fields.put("estimate", true);
    return fields;
  }

  static String heading(String what, MapFamily family, ParameterBox box) {
    return what + " (estimate): " + family.name() + " " + box + "\n";
  }

  static List<List<Double>> pairs(List<Position> points) {
    return points.stream().map(z -> List.of(z.x(), z.y())).toList();
  }

  static List<List<Double>> sides(Window window) {
    return List.of(List.of(window.left(), window.right()), List.of(window.bottom(), window.top()));
  }

  /** A window as it is typed, rounded. */
  static String shown(Window window) {
    return "%s:%s,%s:%s"
        .formatted(
            shown(window.left()),
            shown(window.right()),
            shown(window.bottom()),
            shown(window.top()));
  }

  static String shown(double number) {
    return Double.isFinite(number)
        ? Rational.of(BigDecimal.valueOf(number)).toShortString()
        : Double.toString(number);
  }
}
