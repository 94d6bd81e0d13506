package crease.diagrams.internal;

import crease.analysis.Result;
import crease.analysis.Text;
import crease.diagrams.OrbitDiagram;
import crease.diagrams.OrbitDiagram.Slice;
import crease.orbits.Estimates;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The result of {@code diagram}. Its text lists the stretches of like behaviour. */
final class DiagramReport {
  private static final int MOST_STRETCHES = 40;

  private DiagramReport() {}

  static Result of(OrbitDiagram diagram, boolean withPoints) {
    Map<String, Object> fields = Estimates.fields(diagram.family(), diagram.box());
    fields.put("variables", diagram.family().variables());
    fields.put("parameter", diagram.parameter());
    fields.put("carry", diagram.settings().carry().label());
    fields.put("domainExits", exits(diagram).size());
    fields.put(
        "slices", diagram.slices().stream().map(slice -> fields(slice, withPoints)).toList());
    return Result.of(fields, () -> text(diagram))
        .knowing("slices.period", "slices.points", "slices.undefinedAt", "slices.fault");
  }

  private static Map<String, Object> fields(Slice slice, boolean withPoints) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("value", slice.value().toString());
    fields.put("status", slice.status().label());
    slice.period().ifPresent(period -> fields.put("period", period));
    slice.exit().ifPresent(exit -> fields.putAll(exit.fields()));
    if (withPoints && !slice.states().isEmpty()) {
      fields.put("points", slice.states());
    }
    return fields;
  }

  private static String text(OrbitDiagram diagram) {
    List<Slice> slices = diagram.slices();
    List<List<String>> stretches = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= slices.size(); end++) {
      String kind = kind(slices.get(start));
      if (end == slices.size() || !kind(slices.get(end)).equals(kind)) {
        stretches.add(
            List.of(
                slices.get(start).value().toShortString(),
                slices.get(end - 1).value().toShortString(),
                kind));
        start = end;
      }
    }
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of(diagram.parameter() + " from", "to", "orbit")));
    rows.addAll(stretches.subList(0, Math.min(stretches.size(), MOST_STRETCHES)));
    int rest = stretches.size() - MOST_STRETCHES;
    return Estimates.heading("orbit diagram", diagram.family(), diagram.box())
        + Text.table("  ", rows)
        + (rest > 0 ? "  and " + rest + " more; --out FILE.csv has them all\n" : "")
        + exitSentence(diagram);
  }

  private static List<Slice> exits(OrbitDiagram diagram) {
    return diagram.slices().stream().filter(slice -> slice.exit().isPresent()).toList();
  }

  private static String exitSentence(OrbitDiagram diagram) {
    List<Slice> exits = exits(diagram);
    if (exits.isEmpty()) {
      return "";
    }
    return "undefined at %s of %s values; at %s=%s the orbit %s\n"
        .formatted(
            exits.size(),
            diagram.slices().size(),
            diagram.parameter(),
            exits.get(0).value().toShortString(),
            exits.get(0).exit().orElseThrow());
  }

  private static String kind(Slice slice) {
    if (slice.period().isPresent()) {
      return "period " + slice.period().getAsInt();
    }
    return slice.status() == OrbitDiagram.Status.BOUNDED ? "aperiodic" : slice.status().label();
  }
}
