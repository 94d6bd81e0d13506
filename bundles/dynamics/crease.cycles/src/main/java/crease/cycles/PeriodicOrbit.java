package crease.cycles;

import crease.exact.Rational;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** A cycle of a map of any dimension, at its least period. It is proved to exist. */
@ProviderType
public interface PeriodicOrbit {
  /** The piece of each point. */
  Word word();

  /** The word in the names of the pieces, such as LLLRR. Empty if the map is smooth. */
  String spelling();

  default int period() {
    return word().length();
  }

  /**
   * The coordinates of each point, in the word's order. They are exact if the map is piecewise
   * linear with rational coefficients, and otherwise rounded.
   */
  List<List<Rational>> coordinates();

  /** The multipliers, rounded: one for each variable, the larger in modulus first. */
  List<Multipliers.Root> roots();

  /** Whether the last digits of the {@link #roots} may be wrong. Stability never rests on them. */
  default boolean hasEstimatedMultipliers() {
    return false;
  }

  Cycle.Border border();

  /** What is proved of the orbits nearby. */
  Stability stability();

  /** Whether it is proved to be asymptotically stable. */
  default boolean isStable() {
    return stability() == Stability.STABLE;
  }

  /** The fields of JSON and CSV. Points are rounded, and each multiplier is [re, im]. */
  default Map<String, Object> fields() {
    Stability stability = stability();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("word", spelling());
    fields.put("period", period());
    fields.put("stable", stability == Stability.STABLE);
    fields.put("stability", stability.label());
    fields.put("border", border().label());
    fields.put("multipliers", roots().stream().map(Rounded::of).toList());
    fields.put("points", coordinates().stream().map(Rounded::of).toList());
    return fields;
  }

  /** The first point's coordinates as text: exact values, or enclosures written LOW:HIGH. */
  List<String> exactStart();

  /** The fields that {@code --exact} adds. */
  Map<String, Object> exactFields();

  /** Each point with seven significant digits, for reports. */
  default List<String> shortPoints() {
    return coordinates().stream().map(PeriodicOrbit::shortPoint).toList();
  }

  /** The multipliers with seven significant digits, for reports: of many, only the largest. */
  default String shortMultipliers() {
    return Multipliers.toShortString(roots());
  }

  /** A point with seven significant digits. */
  static String shortPoint(List<Rational> point) {
    return written(point.stream().map(Rational::toShortString).toList());
  }

  /** A point as reports write it: in brackets, unless it is a point of the line. */
  static String written(List<String> coordinates) {
    return coordinates.size() == 1
        ? coordinates.get(0)
        : "(" + String.join(", ", coordinates) + ")";
  }
}
