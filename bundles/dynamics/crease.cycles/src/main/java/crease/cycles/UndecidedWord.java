package crease.cycles;

import crease.exact.Rational;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A word of which intervals cannot tell whether it has cycles: one of a map with irrational
 * coefficients, or that of what looks like a cycle of a nonlinear map.
 *
 * @param near the first point of the cycle in doubt, rounded; absent if the word is affine and a
 *     multiplier may be 1
 */
public record UndecidedWord(
    String spelling, int period, Doubt doubt, Optional<List<Rational>> near) {
  /** What stands in the way of a proof. */
  public enum Doubt {
    /** A point cannot be told from a border. */
    BORDER,
    /** A multiplier may be 1. */
    MULTIPLIER,
    /** A formula may be undefined at a point, or not smooth. */
    FORMULA
  }

  /** The fields of JSON and CSV. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("word", spelling);
    fields.put("period", period);
    fields.put("doubt", doubt.name().toLowerCase(Locale.ROOT));
    near.ifPresent(point -> fields.put("near", Rounded.of(point)));
    return fields;
  }
}
