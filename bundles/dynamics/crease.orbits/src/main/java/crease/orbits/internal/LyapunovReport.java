package crease.orbits.internal;

import crease.analysis.Result;
import crease.analysis.Text;
import crease.model.Start;
import crease.orbits.Estimate;
import crease.orbits.Landing;
import crease.orbits.LyapunovSpectra;
import crease.orbits.Spectrum;
import crease.orbits.SpectrumRun;
import crease.proof.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * What {@code lyapunov} says.
 *
 * @param shownStart the run's start, as the text shows it
 */
record LyapunovReport(Problem problem, LyapunovSpectra plan, SpectrumRun run, String shownStart) {
  Result result() {
    Spectrum spectrum = run.spectrum();
    List<Estimate.Exponent> exponents = spectrum.exponents();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("status", spectrum.status());
    if (spectrum instanceof Spectrum.Bounded orbit) {
      fields.put("exponents", exponents.stream().map(Estimate.Exponent::value).toList());
      for (int k = 0; k < exponents.size(); k++) {
        String name = ConvergenceTable.errorName(k);
        exponents.get(k).standardError().ifPresent(error -> fields.put(name, error));
      }
      fields.put("dimension", orbit.dimension());
    } else if (spectrum instanceof Spectrum.Undefined undefined) {
      fields.putAll(undefined.exit().fields());
    }
    fields.put("steps", plan.steps());
    fields.put("transient", plan.skipped());
    fields.put("from", run.start());
    run.landing().ifPresent(landing -> fields.put("warning", warning(landing)));
    fields.putAll(problem.fields());
    return Result.of(fields, this::text).knowing(optionalFields());
  }

  private String[] optionalFields() {
    List<String> names = new ArrayList<>(List.of("exponents"));
    IntStream.range(0, run.start().size()).forEach(k -> names.add(ConvergenceTable.errorName(k)));
    names.addAll(List.of("dimension", "warning"));
    if (problem.family().equations().isPresent()) {
      names.addAll(List.of("undefinedAt", "fault"));
    }
    return names.toArray(String[]::new);
  }

  private String text() {
    Spectrum spectrum = run.spectrum();
    String heading = spectrum.status() + ": " + problem + "\n";
    String orbit = (run.jittered() ? "the jittered orbit of " : "the orbit of ") + shownStart;
    if (spectrum instanceof Spectrum.Bounded bounded) {
      return heading + exponents(bounded, orbit);
    }
    boolean diverged = spectrum instanceof Spectrum.Diverged;
    return heading
        + Text.paragraph(
            "",
            "In floating point, %s %s, so it has no exponents to report. This is an estimate, and"
                    .formatted(
                        orbit,
                        spectrum instanceof Spectrum.Undefined undefined
                            ? undefined.exit()
                            : "goes to infinity")
                + (diverged ? " another orbit may stay bounded" : " another orbit may stay inside")
                + ": try --from "
                + Start.label(problem.family().variables())
                + ".");
  }

  private String exponents(Spectrum.Bounded spectrum, String orbit) {
    int count = spectrum.exponents().size();
    List<List<String>> rows =
        IntStream.range(0, count)
            .mapToObj(k -> row(name(k, count), spectrum.exponents().get(k)))
            .toList();
    return (count == 1
            ? "Lyapunov exponent (an estimate, not proved):\n"
            : "Lyapunov exponents (estimates, not proved):\n")
        + Text.table("  ", rows)
        + "from %s of %s, after %s skipped\n"
            .formatted(Text.count(plan.steps(), "step"), orbit, plan.skipped())
        + String.format(
            Locale.ROOT, "Kaplan-Yorke dimension (estimate): %.4f\n", spectrum.dimension())
        + run.landing()
            .map(landing -> Text.paragraph("", "Warning: " + warning(landing) + "."))
            .orElse("");
  }

  private static String name(int index, int count) {
    if (count == 2) {
      return index == 0 ? "largest" : "smallest";
    }
    return count == 1 ? "exponent" : "exponent " + (index + 1);
  }

  private String warning(Landing landing) {
    String mend =
        ", so these are not the exponents of an attractor; "
            + (run.jittered() ? "give a start with --from" : "leave out --from, or give another");
    String set = run.start().size() == 2 ? "line" : "plane";
    return switch (landing) {
      case UNSTABLE_CYCLE -> "the orbit has landed on an unstable cycle or fixed point" + mend;
      case INVARIANT_LINE -> "the orbit keeps to an invariant " + set + " that others leave" + mend;
      case COLLAPSE -> "the orbit tends to a point, so its positive exponent is no sign of chaos";
    };
  }

  private static List<String> row(String name, Estimate.Exponent exponent) {
    OptionalDouble error = exponent.standardError();
    return List.of(
        name,
        String.format(Locale.ROOT, "% .6f", exponent.value()),
        error.isPresent()
            ? String.format(Locale.ROOT, "standard error %.1e", error.getAsDouble())
            : "");
  }
}
