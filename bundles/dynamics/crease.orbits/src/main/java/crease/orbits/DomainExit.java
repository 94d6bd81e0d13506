package crease.orbits;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How an orbit left the domain of a formula.
 *
 * @param step the one that could not be taken, counted from 1
 * @param fault a phrase that names the term, such as "1/x divides by zero"
 */
public record DomainExit(long step, String fault) {
  /** The fields {@code undefinedAt} and {@code fault} of a result. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("undefinedAt", step);
    fields.put("fault", fault);
    return fields;
  }

  /** A phrase to follow "the orbit". */
  @Override
  public String toString() {
    return "leaves the domain of the formulas at step " + step + ", where " + fault;
  }
}
