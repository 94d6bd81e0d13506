package crease.orbits;

import crease.exact.Rational;
import crease.figure.Extent;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.Start;
import crease.options.Option;
import crease.proof.Problem;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * What the analyses that estimate in doubles share: their window, and the form of their reports.
 */
public final class Estimates {

  private Estimates() {}

  /** The option {@code --from}, which takes as many numbers as the map has variables. */
  public static Option<Start> from(String help) {
    return Option.of("from", Start.LABEL, help, Start::parse);
  }

  /** The option {@code --window}. */
  public static Option<Window> window(String help) {
    return Option.of(
        Extent.OPTION.name(), Extent.OPTION.label(), help, text -> Window.of(Extent.parse(text)));
  }

  /** The fields that every report starts with. */
  public static Map<String, Object> fields(MapFamily family, ParameterBox box) {
    Map<String, Object> fields =
        family.equations().isPresent()
            ? Problem.of(family, box).fields()
            : Problem.fields(family.name(), box);
    fields.put("estimate", true);
    return fields;
  }

  /** The first line of a report. */
  public static String heading(String what, MapFamily family, ParameterBox box) {
    return what + " (estimate): " + (family.name() + " " + box).strip() + "\n";
  }

  /** Points as a field. It is a view, since there may be millions. */
  public static List<List<Double>> pairs(List<Position> points) {
    return new AbstractList<>() {
      @Override
      public List<Double> get(int index) {
        Position z = points.get(index);
        return List.of(z.x(), z.y());
      }

      @Override
      public int size() {
        return points.size();
      }
    };
  }

  /** A window as a field. */
  public static List<List<Double>> sides(Window window) {
    return List.of(List.of(window.left(), window.right()), List.of(window.bottom(), window.top()));
  }

  /** A window as it is typed, rounded. */
  public static String shown(Window window) {
    return "%s:%s,%s:%s"
        .formatted(
            shown(window.left()),
            shown(window.right()),
            shown(window.bottom()),
            shown(window.top()));
  }

  /** A finite point as the decimals that print it, for an exact test of what was estimated. */
  public static List<Rational> decimals(double[] point) {
    return Arrays.stream(point).mapToObj(BigDecimal::valueOf).map(Rational::of).toList();
  }

  /** A point with seven digits in each coordinate: 0.5, or (0.5, 2). */
  public static String shown(double[] point) {
    List<String> numbers = Arrays.stream(point).mapToObj(Estimates::shown).toList();
    return point.length == 1 ? numbers.get(0) : "(" + String.join(", ", numbers) + ")";
  }

  /** A number with seven digits. */
  public static String shown(double number) {
    return Double.isFinite(number)
        ? Rational.of(BigDecimal.valueOf(number)).toShortString()
        : Double.toString(number);
  }
}
