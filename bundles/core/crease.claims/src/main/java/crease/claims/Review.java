package crease.claims;

import crease.analysis.Paragraph;
import crease.analysis.Paragraph.Role;
import crease.analysis.Result;
import crease.base.BadInputException;
import crease.base.PlugIns;
import crease.model.ParameterBox;
import crease.proof.Explanation;
import crease.proof.Problem;
import crease.proof.Step;
import crease.proof.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Decides a claim by a certificate that its search has proposed. Nothing is taken on that search's
 * word.
 */
record Review(Claim claim, Problem problem, Checkers checkers) {
  /**
   * Proved only if the certificate is valid, and shows all of this claim for just this family and
   * box.
   */
  Decision of(Proposal.Found found) {
    String certificate = found.certificate();
    CertificateChecker checker = checkers.of(PlugIns.ask(claim, claim::format));
    if (!checker.claim().equals(claim.name())) {
      return undecided(
          "certificates of the format " + claim.format() + " prove " + checker.claim());
    }
    Finding finding;
    try {
      if (!checkers.forText(certificate).equals(checker)) {
        return undecided("the certificate that was found is not of the format " + claim.format());
      }
      finding = Checkers.check(checker, certificate, name -> Optional.of(problem.family()), true);
    } catch (BadInputException e) {
      return undecided("the certificate that was found cannot be read: " + e.getMessage());
    }
    if (finding instanceof Finding.Invalid invalid) {
      return undecided("the certificate that was found is invalid: " + invalid.reason());
    }
    Finding.Valid valid = (Finding.Valid) finding;
    if (!valid.family().equals(problem.family().name())
        || !valid.box().map(ParameterBox::ranges).equals(Optional.of(problem.box().ranges()))) {
      return undecided("the certificate that was found is for other maps");
    }
    if (valid.shortfall().isPresent()) {
      return undecided("only the " + valid.shortfall().get().proves() + " is shown");
    }
    Map<String, Object> more = new LinkedHashMap<>(valid.fields());
    found.seen().ifPresent(seen -> seen.fields().forEach(more::putIfAbsent));
    Result result =
        Result.reporting(
                fields(Map.of("verdict", claim.name()), more), () -> report(valid, found.seen()))
            .withTheorems(() -> List.of(valid.statement()));
    return new Decision(
        true, Checkers.naming(List.of(checker), knowingFindings(result)), Optional.of(certificate));
  }

  private List<Paragraph> report(Finding.Valid valid, Optional<Explanation> seen) {
    List<Paragraph> text = new ArrayList<>();
    text.add(Role.GOOD_NEWS.of(claim.name() + ": " + problem));
    text.add(Role.TEXT.of("Theorem. " + valid.theorem()));
    for (Step step : seen.map(Explanation::steps).orElse(List.of())) {
      text.add(Role.STEP.of(step.title()));
      step.lines().stream().map(Role.DETAIL::of).forEach(text::add);
    }
    return text;
  }

  Decision undecided(String reason) {
    Result result =
        Result.reporting(
            fields(Map.of("verdict", Verdict.UNDECIDED.toString()), Map.of("reason", reason)),
            () ->
                List.of(
                    Role.NO_NEWS.of(Verdict.UNDECIDED + ": " + problem),
                    Role.TEXT.of("No proof was found: " + reason + "."),
                    Role.CONCLUSION.of(
                        "This does not say that the claim " + claim.name() + " is false.")));
    return new Decision(false, knowingFindings(result), Optional.empty());
  }

  private Result knowingFindings(Result result) {
    String format = PlugIns.ask(claim, claim::format);
    return result.knowing(
        checkers.all().stream()
            .filter(checker -> checker.format().equals(format))
            .flatMap(checker -> Checkers.fieldNames(checker).stream())
            .toList());
  }

  private Map<String, Object> fields(Map<String, Object> verdict, Map<String, Object> more) {
    Map<String, Object> fields = new LinkedHashMap<>(verdict);
    more.forEach(fields::putIfAbsent);
    fields.putAll(problem.fields());
    return fields;
  }
}
