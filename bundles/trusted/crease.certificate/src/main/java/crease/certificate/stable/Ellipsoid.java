package crease.certificate.stable;

import crease.certificate.polytope.Row;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The points c + A s with |s| at most 1. The centre c moves with the parameters that have a range.
 *
 * @param centre c in the middle of those ranges
 * @param drift for some of those parameters, how far c moves from there to the top of the range
 * @param axes the rows of A as far as its diagonal, which is positive. Above that it is 0
 */
public record Ellipsoid(Row centre, Map<String, Row> drift, List<Row> axes) {
  /**
   * Checks the shape.
   *
   * @throws IllegalArgumentException if it is not as described
   */
  public Ellipsoid {
    drift = Collections.unmodifiableMap(new LinkedHashMap<>(drift));
    axes = List.copyOf(axes);
    int n = centre.size();
    if (axes.size() != n || drift.values().stream().anyMatch(row -> row.size() != n)) {
      throw new IllegalArgumentException(
          "the axes and each drift must have as many entries as the centre");
    }
    for (int a = 0; a < n; a++) {
      if (axes.get(a).size() != a + 1 || axes.get(a).get(a).signum() <= 0) {
        throw new IllegalArgumentException(
            "row k of the axes must have k numbers, of which the last is positive");
      }
    }
  }

  public int dimension() {
    return centre.size();
  }
}
