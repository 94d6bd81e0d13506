package crease.proof;

import crease.model.ParameterBox;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A result for a reader: the verdict, the statement proved or the reason, then every step. Each
 * front lays it out in its own way.
 *
 * @param verdict chaos or undecided; only tables tell when no method applies
 * @param subject the family and its parameters
 * @param summary one paragraph
 * @param conclusion one line
 */
public record Report(
    Verdict verdict, String subject, String summary, List<Part> parts, String conclusion) {

  public Report {
    parts = List.copyOf(parts);
  }

  /** The steps of one method or of the explainers, under a heading where one is needed. */
  public record Part(Optional<String> heading, List<Step> steps) {}

  /** Builds the report. Writing out the steps may take a while. */
  public static Report of(Reasons reasons) {
    ProofResult result = reasons.result();
    String subject = result.problem().toString();
    List<Attempt> attempts = result.told();
    List<Part> parts = new ArrayList<>();
    explained(reasons).ifPresent(parts::add);
    for (Attempt attempt : attempts) {
      parts.add(part(attempt, attempts.size() > 1));
    }
    parts.removeIf(part -> part.steps().isEmpty());
    if (result.proof().isPresent()) {
      Proof proof = result.proof().get();
      return new Report(
          Verdict.CHAOS,
          subject,
          "Theorem. " + proof.statement(),
          parts,
          "%s >= %s (method %s, cone %s)"
              .formatted(
                  proof.expanding() == 1
                      ? "Lyapunov exponent"
                      : proof.expanding() + " Lyapunov exponents",
                  proof.exponentBound().toPlainString(),
                  proof.method(),
                  proof.cone()));
    }
    return new Report(
        Verdict.UNDECIDED,
        subject,
        reasons.sentence() + "No proof was found: " + result.reason().orElse("") + ".",
        parts,
        "This does not say that there is no chaos.");
  }

  /** The fields of a single proof's JSON: those of the result, then the map that it is about. */
  public static Map<String, Object> fields(Reasons reasons) {
    ProofResult result = reasons.result();
    Map<String, Object> fields = reasons.fields();
    Verdict verdict = result.proof().isPresent() ? Verdict.CHAOS : Verdict.UNDECIDED;
    fields.put("verdict", verdict.toString());
    fields.putAll(result.problem().fields());
    return fields;
  }

  private static Optional<Part> explained(Reasons reasons) {
    if (reasons.explanations().isEmpty()) {
      return Optional.empty();
    }
    ParameterBox box = reasons.result().problem().box();
    return Optional.of(
        new Part(
            box.isSingle()
                ? Optional.empty()
                : Optional.of("At the centre of the box, " + box.centre() + ":"),
            reasons.explanations().stream().flatMap(found -> found.steps().stream()).toList()));
  }

  private static Part part(Attempt attempt, boolean headed) {
    return new Part(
        headed ? Optional.of("Method " + attempt.method()) : Optional.empty(),
        attempt.findings().steps().get());
  }
}
