package crease.diagrams.internal;

import crease.analysis.Result;
import crease.analysis.Text;
import crease.diagrams.Attractor;
import crease.diagrams.Basins;
import crease.orbits.Estimates;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The result of {@code basins}: each fate, with its share of the window. */
final class BasinsReport {
  private BasinsReport() {}

  static Result of(Basins basins, boolean mayTakeMoreSteps) {
    Map<String, Object> fields = Estimates.fields(basins.family(), basins.point());
    List<String> axes = basins.section().names(basins.family().variables());
    fields.put("variables", basins.family().variables());
    fields.put("axes", axes);
    fields.put("fixed", basins.fixed());
    fields.put("window", Estimates.sides(basins.window()).subList(0, axes.size()));
    fields.put("cells", basins.cells());
    fields.put(
        "attractors",
        IntStream.range(0, basins.attractors().size()).mapToObj(k -> fields(basins, k)).toList());
    fields.put("diverged", basins.share(Basins.DIVERGED));
    fields.put("unresolved", basins.share(Basins.UNRESOLVED));
    fields.put("undefined", basins.share(Basins.UNDEFINED));
    basins.fault().ifPresent(fault -> fields.put("fault", fault));
    return Result.of(fields, () -> text(basins, mayTakeMoreSteps))
        .knowing("attractors.period", "attractors.word", "fault");
  }

  private static Map<String, Object> fields(Basins basins, int index) {
    Attractor attractor = basins.attractors().get(index);
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("attractor", index + 1);
    fields.put("share", basins.share(index));
    attractor.period().ifPresent(period -> fields.put("period", period));
    attractor.proved().ifPresent(cycle -> fields.put("word", cycle.spelling()));
    fields.put("points", attractor.states().subList(0, attractor.period().orElse(1)));
    return fields;
  }

  private static String text(Basins basins, boolean mayTakeMoreSteps) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("share", "fate")));
    for (int k = 0; k < basins.attractors().size(); k++) {
      Attractor attractor = basins.attractors().get(k);
      String proof = attractor.proved().isPresent() ? " (proved stable)" : "";
      rows.add(
          List.of(
              share(basins, k), "attractor " + (k + 1) + ": " + attractor.description() + proof));
    }
    rows.add(List.of(share(basins, Basins.DIVERGED), "diverged"));
    if (basins.share(Basins.UNDEFINED) > 0) {
      String cause = basins.fault().map(fault -> "; the first where " + fault).orElse("");
      rows.add(List.of(share(basins, Basins.UNDEFINED), "undefined: left the domain" + cause));
    }
    if (basins.share(Basins.UNRESOLVED) > 0) {
      rows.add(List.of(share(basins, Basins.UNRESOLVED), unresolved(basins, mayTakeMoreSteps)));
    }
    return Estimates.heading("basins", basins.family(), basins.point())
        + starts(basins)
        + Text.table("  ", rows);
  }

  private static String starts(Basins basins) {
    String window = Estimates.shown(basins.window());
    if (basins.section().axes().size() == 1) {
      return "%s starts in %s\n"
          .formatted(basins.cells(), window.substring(0, window.indexOf(',')));
    }
    String grid = "%s x %<s starts in %s".formatted(basins.cells(), window);
    if (basins.fixed().isEmpty() && basins.section().axes().get(0) == 0) {
      return grid + "\n";
    }
    String fixed =
        basins.fixed().entrySet().stream()
            .map(one -> one.getKey() + "=" + Estimates.shown(one.getValue()))
            .collect(Collectors.joining(" "));
    return "%s of %s%s\n"
        .formatted(
            grid,
            String.join(",", basins.section().names(basins.family().variables())),
            fixed.isEmpty() ? "" : ", with " + fixed);
  }

  private static String unresolved(Basins basins, boolean mayTakeMoreSteps) {
    if (basins.attractors().size() == Basins.MOST_ATTRACTORS) {
      return "unresolved; no more than " + Basins.MOST_ATTRACTORS + " attractors are told apart";
    }
    return mayTakeMoreSteps ? "unresolved; more --steps may settle it" : "unresolved";
  }

  private static String share(Basins basins, int fate) {
    double percent = 100 * basins.share(fate);
    return percent > 0 && percent < 0.01 ? "<0.01%" : String.format(Locale.ROOT, "%.2f%%", percent);
  }
}
