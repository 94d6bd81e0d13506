package crease.claims.internal;

import crease.analysis.Call;
import crease.analysis.Paragraph;
import crease.analysis.Paragraph.Role;
import crease.analysis.Result;
import crease.analysis.Text;
import crease.base.BadInputException;
import crease.base.Names;
import crease.base.PlugIns;
import crease.claims.CertificateChecker;
import crease.claims.Checkers;
import crease.claims.Finding;
import crease.claims.internal.FileCheck.Checked;
import crease.proof.ProofResult;
import crease.proof.corollary.Corollaries;
import crease.proof.entropy.EntropyBounds;
import crease.proof.prose.Prose;
import crease.proof.stable.StableCheck;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sums up checked certificates: the theorem if all are valid, and otherwise what fails. */
final class CheckReport {
  private static final int MOST_LISTED = 10;

  private final Path file;
  private final Call call;

  private final List<String> reasons = new ArrayList<>();
  private final Map<String, Object> firstFault = new LinkedHashMap<>();
  private long count;
  private long invalid;
  private long strangers;
  private String firstStranger = "";
  private final Chains chains = new Chains();
  private @Nullable Checked first;
  private final Set<CertificateChecker> checkers = new LinkedHashSet<>();

  /** The valid ones by their claims, in the order of the alphabet: chaos comes before stable. */
  private final Map<String, ClaimSummary> claims = new TreeMap<>();

  CheckReport(Path file, Call call) {
    this.file = file;
    this.call = call;
  }

  void add(Checked checked) {
    if (first == null) {
      first = checked;
    } else if (!mayMix(first.checker(), checked.checker())) {
      throw new BadInputException(
          "%s, %sthe format is %s, but before it was %s; keep each format in a file of its own"
              .formatted(
                  file, checked.place(), checked.checker().format(), first.checker().format()));
    }
    checkers.add(checked.checker());
    if (!checked.finding().familyChecked() && strangers++ == 0) {
      firstStranger = checked.finding().family();
    }
    if (checked.finding() instanceof Finding.Valid valid) {
      addValid(checked, valid);
    } else {
      addFault(checked, (Finding.Invalid) checked.finding());
    }
    call.progress(++count, 0, "certificates");
  }

  private static boolean mayMix(CertificateChecker one, CertificateChecker other) {
    return one.equals(other)
        || Checkers.OWN_FORMATS.containsAll(List.of(one.format(), other.format()));
  }

  private void addValid(Checked checked, Finding.Valid valid) {
    claims
        .computeIfAbsent(
            checked.checker().claim(), any -> new ClaimSummary(checked.checker(), valid))
        .add(checked, valid);
    chains.add(checked, valid);
  }

  private void addFault(Checked checked, Finding.Invalid fault) {
    String reason = checked.place() + fault.reason();
    if (invalid++ == 0) {
      firstFault.put("reason", reason);
      checked.entry().line().ifPresent(line -> firstFault.put("line", line));
      fault.fields().forEach(firstFault::putIfAbsent);
    }
    if (reasons.size() < MOST_LISTED) {
      reasons.add(reason);
    }
  }

  /**
   * The result, with a picture of the first certificate.
   *
   * @throws BadInputException if there was none
   */
  Result result() {
    Checked shown = first;
    if (shown == null) {
      throw new BadInputException(
          file + " holds no certificate; write one with prove --certificate");
    }
    String claim =
        checkers.stream()
            .map(CertificateChecker::claim)
            .distinct()
            .sorted()
            .collect(Collectors.joining(" or "));
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("valid", invalid == 0);
    fields.put("certificates", count);
    fields.put("invalid", invalid);
    firstFault.forEach(fields::putIfAbsent);
    fields.put("familyChecked", strangers == 0);
    Result result =
        invalid > 0
            ? Result.reporting(fields, () -> faults(claim)).withStatus(Result.Status.NEGATIVE)
            : valid(fields);
    return Checkers.naming(checkers, result)
        .knowing(
            "reason", "line", "proves", "familyCarried", "claims", "chains", ProofResult.EXPANDING)
        .knowing(Corollaries.FIELDS)
        .knowing(checkers.stream().map(Checkers::fieldNames).flatMap(List::stream).toList())
        .withFigure(
            () -> shown.checker().figure(shown.entry().text(), note(shown.checker().claim())));
  }

  private Result valid(Map<String, Object> fields) {
    List<ClaimSummary> all = List.copyOf(claims.values());
    all.forEach(summary -> summary.fields().forEach(fields::putIfAbsent));
    fields.put("proves", all.get(all.size() - 1).proves());
    fields.put("familyCarried", anyCarried());
    List<Paragraph> report = new ArrayList<>();
    ClaimSummary main = all.get(0);
    report.add(Checkers.headline(count, main.lesser(), main.proves(), main.claim()));
    Map<String, Long> counts = new LinkedHashMap<>();
    for (ClaimSummary summary : all) {
      counts.put(summary.claim(), summary.count());
      String title =
          all.size() == 1
              ? "Theorem. "
              : "Theorem (%s, %s). "
                  .formatted(summary.claim(), Text.count(summary.count(), "certificate"));
      report.add(
          Role.TEXT.of(title + summary.theorem(all.size() == 1 ? "the certificates" : "these")));
      summary.shortfall().ifPresent(found -> report.add(Role.TEXT.of(found.warning())));
    }
    Optional<Corollaries> more = corollaries();
    more.map(Corollaries::fields).ifPresent(fields::putAll);
    more.flatMap(Corollaries::paragraph).map(Role.TEXT::of).ifPresent(report::add);
    if (all.size() > 1) {
      fields.put("claims", counts);
    }
    if (!chains.fields().isEmpty()) {
      fields.put("chains", chains.fields());
    }
    all.stream()
        .flatMap(summary -> chains.paragraphs(summary.claim()).stream())
        .forEach(text -> report.add(Role.TEXT.of(text.toString())));
    report.add(Role.TEXT.of(families()));
    return Result.reporting(fields, () -> report)
        .withTheorems(() -> all.stream().map(summary -> whole(summary, more)).toList());
  }

  /** A claim's theorem with all that a report says beside it, to stand alone in a paper. */
  private Prose whole(ClaimSummary summary, Optional<Corollaries> more) {
    String these =
        "the %s certificates".formatted(summary.count())
            + (claims.size() == 1 ? "" : " of the claim " + summary.claim());
    return summary
        .theorem(these)
        .then(Prose.text(summary.shortfall().map(Finding.Shortfall::warning).orElse("")))
        .then(more.flatMap(Corollaries::sentences).orElse(Prose.EMPTY))
        .then(Prose.joined(" ", chains.paragraphs(summary.claim())));
  }

  /** Those of a certificate that is alone in its file, and shows all of its claim. */
  private Optional<Corollaries> corollaries() {
    Checked only = first;
    return count == 1
            && only != null
            && only.finding() instanceof Finding.Valid valid
            && valid.shortfall().isEmpty()
        ? PlugIns.ask(only.checker(), () -> only.checker().corollaries(only.entry().text(), valid))
        : Optional.empty();
  }

  private boolean anyCarried() {
    return claims.values().stream().anyMatch(ClaimSummary::anyCarried);
  }

  private List<Paragraph> faults(String claim) {
    List<Paragraph> report = new ArrayList<>();
    report.add(
        Role.BAD_NEWS.of(
            "invalid: " + (count == 1 ? "" : invalid + " of ") + Text.count(count, "certificate")));
    reasons.forEach(reason -> report.add(Role.DETAIL.of(reason)));
    if (invalid > reasons.size()) {
      report.add(Role.DETAIL.of("and " + (invalid - reasons.size()) + " more"));
    }
    report.add(
        Role.TEXT.of("An invalid certificate proves nothing, for " + claim + " or against it."));
    return report;
  }

  private String families() {
    if (strangers == 0) {
      return (claims.containsKey(StableCheck.CLAIM) || claims.containsKey(EntropyBounds.CLAIM)
              ? "Checked against the family's own maps at the stated parameters."
              : "Checked as well: the pieces hold the family's maps at the stated parameters.")
          + (anyCarried()
              ? " The family is that of the \"formulas\" in the file, whatever its name; to compare"
                  + " it with yours, add --map."
              : "");
    }
    return "Not checked"
        + (count == 1 ? "" : ", for " + strangers + " of them")
        + ": that the pieces hold the family's maps at the stated parameters. The family "
        + Names.quote(firstStranger)
        + " is not installed; give its file with --map.";
  }

  /** What the picture says of the check. */
  private String note(String claim) {
    String outcome = "fails its check, and proves nothing.";
    if (invalid == 0) {
      outcome =
          (strangers == 0
                  ? "is valid."
                  : "is valid for its own pieces; the family was not checked.")
              + Optional.ofNullable(claims.get(claim))
                  .flatMap(ClaimSummary::shortfall)
                  .map(found -> " It shows only the " + found.proves() + ", not " + claim + ".")
                  .orElse("");
    }
    return (count == 1 ? "" : "The first of several certificates. ")
        + "The file "
        + file.getFileName()
        + " "
        + outcome;
  }
}
