package crease.verifier.internal;

import crease.analysis.Paragraph;
import crease.analysis.Paragraph.Role;
import crease.analysis.Result;
import crease.certificate.Certificate;
import crease.claims.Checkers;
import crease.claims.Claim;
import crease.claims.Decision;
import crease.figure.MapStudy;
import crease.model.MapFamily;
import crease.options.Option;
import crease.proof.Explainer;
import crease.proof.Proof;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Prover;
import crease.proof.Reasons;
import crease.proof.Report;
import crease.proof.Step;
import crease.proof.Strategy;
import crease.proof.Verdict;
import crease.proof.corollary.Corollaries;
import crease.proof.prose.Prose;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The claim {@code chaos}. The prover checks what it finds, so it decides by itself. */
@Component
public final class ChaosClaim implements Claim {
  private final Prover prover;

  @Reference(policy = ReferencePolicy.DYNAMIC)
  private volatile List<Explainer> explainers = List.of();

  @Activate
  public ChaosClaim(@Reference Prover prover) {
    this.prover = prover;
  }

  @Override
  public String name() {
    return CHAOS;
  }

  @Override
  public String description() {
    return "An attractor with a positive Lyapunov exponent and sensitive dependence";
  }

  @Override
  public String format() {
    return Certificate.FORMAT;
  }

  @Override
  public List<Option<?>> options() {
    return prover.options();
  }

  @Override
  public ProofOptions configured(ProofOptions options) {
    return prover.configured(options);
  }

  @Override
  public Map<String, String> basis(MapFamily family, ProofOptions options) {
    return Map.of(
        "strategies",
        prover.strategies(family, options).stream()
            .map(Strategy::name)
            .collect(Collectors.joining(" ")));
  }

  @Override
  public List<String> fieldNames(ProofOptions options) {
    return prover.fieldNames(options);
  }

  @Override
  public Decision search(MapStudy study) {
    ProofOptions options = study.options();
    ProofResult result = study.proof(prover);
    Reasons reasons = reasons(result, options);
    Result told =
        options.refine()
            ? single(reasons)
            : Result.reporting(reasons.fields(), () -> paragraphs(Report.of(reasons), List.of()));
    return new Decision(
        result.proof().isPresent(),
        result.proof().isPresent() ? Checkers.naming(List.of(prover), told) : told,
        result.proof().filter(proof -> options.certificate()).flatMap(Proof::certificateLine));
  }

  /** A single proof also tells its corollaries. A row of a table has no columns for them. */
  private Result single(Reasons reasons) {
    ProofResult result = reasons.result();
    Optional<Corollaries> more =
        result.proof().map(proof -> ProofCorollaries.of(result.problem(), proof));
    Map<String, Object> fields = new LinkedHashMap<>();
    Report.fields(reasons)
        .forEach(
            (name, value) -> {
              // No strategy or explainer may speak under the name of a corollary.
              if (!Corollaries.FIELDS.contains(name)) {
                fields.put(name, value);
              }
              if (name.equals(ProofResult.EXPANDING)) {
                more.map(Corollaries::fields).ifPresent(fields::putAll);
              }
            });
    List<Paragraph> corollaries =
        more.flatMap(Corollaries::paragraph).map(Role.TEXT::of).stream().toList();
    return Result.reporting(fields, () -> paragraphs(Report.of(reasons), corollaries))
        .withTheorems(
            () ->
                result
                    .proof()
                    .map(
                        proof ->
                            proof
                                .theorem()
                                .then(more.flatMap(Corollaries::sentences).orElse(Prose.EMPTY)))
                    .stream()
                    .toList())
        .knowing(fieldsOfAnyProof());
  }

  /** Those of every method and explainer, so that a loop over methods can ask for any of them. */
  private List<String> fieldsOfAnyProof() {
    List<String> names = new ArrayList<>(prover.fieldNames(ProofOptions.defaults()));
    names.addAll(Corollaries.FIELDS);
    explainers.forEach(explainer -> names.addAll(explainer.fieldNames()));
    return names;
  }

  /** A row of a table is explained only if it is undecided, and then briefly. */
  private Reasons reasons(ProofResult result, ProofOptions options) {
    if (options.refine()) {
      return Reasons.of(result, explainers, options, Explainer.Effort.THOROUGH);
    }
    return Reasons.of(
        result,
        result.verdict() == Verdict.UNDECIDED ? explainers : List.of(),
        options,
        Explainer.Effort.QUICK);
  }

  private static List<Paragraph> paragraphs(Report report, List<Paragraph> corollaries) {
    List<Paragraph> text = new ArrayList<>();
    Role news = report.verdict() == Verdict.CHAOS ? Role.GOOD_NEWS : Role.NO_NEWS;
    text.add(news.of(report.verdict() + ": " + report.subject()));
    text.add(Role.TEXT.of(report.summary()));
    text.addAll(corollaries);
    for (Report.Part part : report.parts()) {
      part.heading().map(Role.HEADING::of).ifPresent(text::add);
      for (Step step : part.steps()) {
        text.add((step.holds() ? Role.STEP : Role.FAILED_STEP).of(step.title()));
        step.lines().stream().map(Role.DETAIL::of).forEach(text::add);
      }
    }
    text.add(Role.CONCLUSION.of(report.conclusion()));
    return text;
  }
}
