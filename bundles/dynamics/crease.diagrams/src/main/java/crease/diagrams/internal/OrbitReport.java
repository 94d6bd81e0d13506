package crease.diagrams.internal;

import crease.analysis.Result;
import crease.analysis.Text;
import crease.diagrams.State;
import crease.diagrams.Trajectory;
import crease.orbits.Estimates;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The result of {@code orbit}. Its text shows the last steps. */
final class OrbitReport {
  private static final int SHOWN = 10;
  private static final String JITTERED =
      "jittered in its last digits, or rounding would drop it on a cycle; --from gives a plain one\n";

  private OrbitReport() {}

  static Result of(Trajectory orbit, boolean withPoints) {
    Map<String, Object> fields = Estimates.fields(orbit.family(), orbit.point());
    fields.put("variables", orbit.family().variables());
    orbit
        .source()
        .map(Trajectory.Source::start)
        .filter(OrbitReport::isFinite)
        .ifPresent(start -> fields.put("from", start));
    fields.put("jittered", isJittered(orbit));
    fields.put("status", status(orbit));
    orbit.divergedAt().ifPresent(n -> fields.put("divergedAt", n));
    orbit.exit().ifPresent(exit -> fields.putAll(exit.fields()));
    fields.put("first", orbit.first());
    if (withPoints) {
      fields.put("points", orbit.steps().stream().map(Trajectory.Step::state).toList());
    }
    return Result.of(fields, () -> text(orbit))
        .knowing("from", "divergedAt", "undefinedAt", "fault", "points");
  }

  private static boolean isJittered(Trajectory orbit) {
    return orbit.source().filter(Trajectory.Source::jittered).isPresent();
  }

  private static boolean isFinite(State state) {
    return state.stream().allMatch(Double::isFinite);
  }

  private static String status(Trajectory orbit) {
    if (orbit.exit().isPresent()) {
      return "undefined";
    }
    return orbit.divergedAt().isPresent() ? "diverged" : "bounded";
  }

  private static String text(Trajectory orbit) {
    List<List<String>> rows = new ArrayList<>(List.of(orbit.columns()));
    int count = orbit.steps().size();
    if (count > SHOWN + 1) {
      rows.add(List.of("..."));
    }
    for (int i = count > SHOWN + 1 ? count - SHOWN : 0; i < count; i++) {
      Trajectory.Step step = orbit.steps().get(i);
      List<String> row = new ArrayList<>(List.of(Integer.toString(orbit.first() + i)));
      step.state().forEach(value -> row.add(Estimates.shown(value)));
      if (!orbit.pieces().isEmpty()) {
        row.add(step.piece());
      }
      rows.add(row);
    }
    return Estimates.heading("orbit", orbit.family(), orbit.point())
        + (count == 0 ? "" : Text.table("  ", rows))
        + (orbit.divergedAt().isPresent()
            ? "diverged at step " + orbit.divergedAt().getAsInt() + "\n"
            : "")
        + orbit.exit().map(exit -> "the orbit " + exit + "\n").orElse("")
        + (isJittered(orbit) ? JITTERED : "");
  }
}
