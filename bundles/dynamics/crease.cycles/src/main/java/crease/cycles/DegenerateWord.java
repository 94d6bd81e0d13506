package crease.cycles;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A word with a multiplier of exactly 1, in any dimension.
 *
 * @param roots the multipliers, rounded
 * @param dimension that of the set of first points of its cycles of full length; -1 if it has none
 * @param example one of those cycles
 */
public record DegenerateWord(
    String spelling,
    int period,
    List<Multipliers.Root> roots,
    int dimension,
    Optional<PeriodicOrbit> example) {
  private static final List<String> EXTENTS = List.of("none", "one", "segment", "area", "volume");

  public DegenerateWord {
    roots = List.copyOf(roots);
  }

  /** The fields of JSON and CSV, as for a cycle. The points are the example's. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("word", spelling);
    fields.put("period", period);
    fields.put("stable", false);
    fields.put("stability", "degenerate");
    fields.put("extent", EXTENTS.get(Math.min(dimension + 1, EXTENTS.size() - 1)));
    fields.put("multipliers", roots.stream().map(Rounded::of).toList());
    example.ifPresent(
        c -> fields.put("points", c.coordinates().stream().map(Rounded::of).toList()));
    return fields;
  }
}
