package crease.proof;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The answer to a problem.
 *
 * @param attempts the methods tried, in order; if there is a proof, the last one found it
 */
public record ProofResult(Problem problem, List<Attempt> attempts, Optional<Proof> proof) {
  /** The fields that any result may have, before those of the strategies. */
  public static final List<String> COMMON_FIELDS =
      List.of("verdict", "reason", "method", "cone", "exponentBound");

  /** The field that says how many exponents are proved positive. */
  public static final String EXPANDING = "expanding";

  public ProofResult {
    attempts = List.copyOf(attempts);
  }

  public Verdict verdict() {
    if (proof.isPresent()) {
      return Verdict.CHAOS;
    }
    return attempts.stream().allMatch(attempt -> attempt.verdict() == Verdict.NOT_APPLICABLE)
        ? Verdict.NOT_APPLICABLE
        : Verdict.UNDECIDED;
  }

  /**
   * The attempts to report: the one with the proof, or else one that proved the exponent alone, or
   * else all.
   */
  public List<Attempt> told() {
    if (proof.isPresent()) {
      return attempts.subList(attempts.size() - 1, attempts.size());
    }
    return attempts.stream()
        .filter(attempt -> attempt.exponentOnly().isPresent())
        .findFirst()
        .map(List::of)
        .orElse(attempts);
  }

  /** Why there is no proof, in one line; empty if there is one. */
  public Optional<String> reason() {
    if (proof.isPresent()) {
      return Optional.empty();
    }
    List<Attempt> told = told();
    return Optional.of(
        told.stream()
            .map(a -> (told.size() > 1 ? a.method() + ": " : "") + a.reason().orElse(""))
            .collect(Collectors.joining("; ")));
  }

  /**
   * The fields of JSON and CSV, in order, without those that do not apply. Each value is a {@link
   * String}, an {@link Integer} or a {@link BigDecimal}.
   */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("verdict", verdict().toString());
    reason().ifPresent(reason -> fields.put("reason", reason));
    if (proof.isPresent()) {
      fields.put("method", proof.get().method());
      fields.put("cone", proof.get().cone());
      fields.put("exponentBound", proof.get().exponentBound());
      fields.put(EXPANDING, proof.get().expanding());
    } else if (attempts.size() == 1) {
      fields.put("method", attempts.get(0).method());
    }
    for (Attempt attempt : proof.isPresent() ? told() : attempts) {
      attempt
          .findings()
          .fields()
          .forEach(
              (name, value) -> {
                if (!COMMON_FIELDS.contains(name) && !name.equals(EXPANDING)) {
                  fields.putIfAbsent(name, value);
                }
              });
    }
    return Collections.unmodifiableMap(fields);
  }
}
