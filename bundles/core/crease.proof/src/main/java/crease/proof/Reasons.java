package crease.proof;

import crease.model.ParameterBox;
import crease.model.Start;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A result, and what the installed {@link Explainer}s add to it. */
public record Reasons(ProofResult result, List<Explanation> explanations) {
  /** Asks the explainers about the map, or about the one at the centre of a box. */
  public static Reasons of(
      ProofResult result,
      List<Explainer> explainers,
      ProofOptions options,
      Explainer.Effort effort) {
    Problem problem = result.problem();
    ParameterBox centre = problem.box().exactCentre();
    List<Start> starts = options.from(problem.family());
    List<Explanation> explanations = new ArrayList<>();
    for (Explainer explainer :
        explainers.stream().sorted(Comparator.comparing(Explainer::name)).toList()) {
      (result.proof().isPresent()
              ? explainer.besideChaos(problem.family(), centre, starts)
              : explainer.explain(problem.family(), centre, starts, effort))
          .ifPresent(explanations::add);
    }
    return new Reasons(result, explanations);
  }

  /** The result's fields, with a longer {@code reason} if it has one. None of them is replaced. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>(result.fields());

    for (Explanation explanation : explanations) {
      fields.computeIfPresent(
          "reason", (name, reason) -> reason + "; " + where() + explanation.summary());
      explanation
          .fields()
          .forEach(
              (name, value) -> {
                if (!ProofResult.COMMON_FIELDS.contains(name)) {
                  fields.putIfAbsent(name, value);
                }
              });
    }
    return fields;
  }

  /**
   * The summaries of the explanations as one sentence followed by a space; empty if there are none.
   */
  String sentence() {
    String found =
        explanations.stream().map(Explanation::summary).collect(Collectors.joining("; "));
    String clauses = where() + found;
    return found.isEmpty()
        ? ""
        : Character.toUpperCase(clauses.charAt(0)) + clauses.substring(1) + ". ";
  }

  private String where() {
    return result.problem().box().isSingle() ? "" : "at the centre of the box, ";
  }
}
