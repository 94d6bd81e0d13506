package crease.cycles;

import crease.exact.Rational;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A word of a map with irrational coefficients, of which intervals cannot tell whether it has
 * cycles.
 *
 * @param near the first point of its only possible cycle, rounded; absent if a multiplier may be 1
 */
public record UndecidedWord(String spelling, int period, Optional<List<Rational>> near) {
  /** The fields of JSON and CSV. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("word", spelling);
    fields.put("period", period);
    fields.put("doubt", near.isPresent() ? "border" : "multiplier");
    near.ifPresent(point -> fields.put("near", Rounded.of(point)));
    return fields;
  }
}
