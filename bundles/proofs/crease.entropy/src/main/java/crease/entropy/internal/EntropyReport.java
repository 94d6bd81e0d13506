package crease.entropy.internal;

import crease.analysis.Paragraph;
import crease.analysis.Paragraph.Role;
import crease.analysis.Result;
import crease.analysis.Text;
import crease.certificate.entropy.LowerBound;
import crease.certificate.entropy.upper.UpperBound;
import crease.proof.Hypothesis;
import crease.proof.Problem;
import crease.proof.entropy.EntropyBounds;
import crease.proof.prose.Prose;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The fields and the report of {@code entropy}. */
final class EntropyReport {
  private static final String WITHIN_GAP = "withinGap";
  private static final String REASON = "reason";

  private EntropyReport() {}

  static Result of(Entropy entropy, double gap) {
    EntropyBounds bounds = entropy.bounds();
    boolean withinGap =
        bounds
            .upper()
            .filter(upper -> upper.subtract(bounds.lower()).doubleValue() <= gap)
            .isPresent();
    Map<String, Object> fields = new LinkedHashMap<>(bounds.fields());
    fields.put(WITHIN_GAP, withinGap);
    if (bounds.upper().isEmpty()) {
      fields.put(REASON, entropy.obstacle());
    }
    fields.putAll(entropy.problem().fields());
    return Result.reporting(fields, () -> report(entropy, bounds, withinGap))
        .withTheorems(() -> entropy.certificate().map(any -> theorem(entropy)).stream().toList())
        .knowing(EntropyBounds.UPPER, REASON);
  }

  private static Prose theorem(Entropy entropy) {
    Problem problem = entropy.problem();
    return Hypothesis.asWritten(problem.family(), problem.box())
        .then(entropy.bounds().conclusion(problem.family().variables()));
  }

  private static List<Paragraph> report(Entropy entropy, EntropyBounds bounds, boolean withinGap) {
    Problem problem = entropy.problem();
    List<Paragraph> report = new ArrayList<>();
    if (entropy.certificate().isPresent()) {
      report.add(
          Role.GOOD_NEWS.of(
              "entropy "
                  + bounds.inequality()
                  + (bounds.upper().isPresent() ? " in a region: " : ": ")
                  + problem));
      report.add(Role.TEXT.of("Theorem. " + theorem(entropy)));
    } else {
      report.add(Role.NO_NEWS.of("entropy undecided: " + problem));
    }
    report.add(
        Role.TEXT.of(
            entropy
                .lower()
                .map(EntropyReport::below)
                .orElse(
                    "No bound above 0 was found, which does not say that there is no entropy.")));
    report.add(
        Role.TEXT.of(
            entropy
                .upper()
                .map(EntropyReport::above)
                .orElse("No upper bound: " + entropy.obstacle() + ".")));
    if (entropy.habitat().missesSome()) {
      report.add(
          Role.TEXT.of(
              "Some cycles or attractors seem to leave the region, so the whole map may have more entropy. --within sets another."));
    }
    if (bounds.upper().isPresent() && !withinGap) {
      report.add(
          Role.TEXT.of(
              problem.box().isSingle()
                  ? "The budgets ended before the bounds were within the gap. A smaller --gap raises them."
                  : "The bounds are not within the gap. Both hold for every map of the box, so a smaller box narrows them; 'cover --claim entropy' halves one."));
    }
    return report;
  }

  private static String below(LowerBound lower) {
    return "From below: %s, each stretched across others in %s. Their paths multiply by at least %s in a step."
        .formatted(
            Text.count(lower.slabs(), "slab"),
            Text.count(lower.directions(), "direction"),
            lower.rate());
  }

  private static String above(UpperBound upper) {
    return "From above: the itineraries, with %s that no orbit takes. They multiply by at most %s in a step."
        .formatted(Text.count(upper.forbidden().size(), "word"), upper.rate());
  }
}
