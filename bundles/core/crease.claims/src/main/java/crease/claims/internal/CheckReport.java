package crease.claims.internal;

import crease.analysis.Call;
import crease.analysis.Paragraph;
import crease.analysis.Paragraph.Role;
import crease.analysis.Result;
import crease.analysis.Text;
import crease.base.BadInputException;
import crease.base.Names;
import crease.claims.CertificateChecker;
import crease.claims.Checkers;
import crease.claims.Finding;
import crease.claims.internal.FileCheck.Checked;
import crease.model.MapFamily;
import crease.proof.ProofResult;
import crease.proof.Theorem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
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
  private final Subjects subjects = new Subjects();
  private long lesser;
  private Optional<Finding.Shortfall> shortfall = Optional.empty();
  private @Nullable Checked first;
  private final Set<CertificateChecker> checkers = new LinkedHashSet<>();

  /** How many exponents every valid certificate of chaos bounds. */
  private OptionalInt expanding = OptionalInt.empty();

  /** The valid one of least strength, whose conclusion holds for all. */
  private Finding.@Nullable Valid weakest;

  CheckReport(Path file, Call call) {
    this.file = file;
    this.call = call;
  }

  void add(Checked checked) {
    if (first == null) {
      first = checked;
    } else if (!concludeAlike(first.checker(), checked.checker())) {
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

  private static boolean concludeAlike(CertificateChecker one, CertificateChecker other) {
    return one.equals(other)
        || Checkers.CHAOS_FORMATS.containsAll(List.of(one.format(), other.format()));
  }

  private void addValid(Checked checked, Finding.Valid valid) {
    if (Checkers.CHAOS_FORMATS.contains(checked.checker().format())) {
      expanding = OptionalInt.of(Math.min(expanding.orElse(Integer.MAX_VALUE), valid.expanding()));
    }
    valid.subject().ifPresent(subjects::add);
    if (valid.shortfall().isPresent() && lesser++ == 0) {
      Finding.Shortfall own = valid.shortfall().get();
      String place =
          checked.entry().line().isPresent()
              ? " See line " + checked.entry().line().getAsLong() + "."
              : "";
      shortfall = Optional.of(new Finding.Shortfall(own.proves(), own.warning() + place));
    }
    if (weakest == null || valid.strength().isBelow(weakest.strength())) {
      weakest = valid;
    }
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
    String claim = shown.checker().claim();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("valid", invalid == 0);
    fields.put("certificates", count);
    fields.put("invalid", invalid);
    firstFault.forEach(fields::putIfAbsent);
    fields.put("familyChecked", strangers == 0);
    Result result =
        invalid > 0
            ? Result.reporting(fields, () -> faults(claim)).withStatus(Result.Status.NEGATIVE)
            : valid(fields, Objects.requireNonNull(weakest), shown.checker());
    return Checkers.naming(checkers, result)
        .knowing("reason", "line", "proves", "familyCarried", ProofResult.EXPANDING)
        .knowing(checkers.stream().map(Checkers::fieldNames).flatMap(List::stream).toList())
        .withFigure(() -> shown.checker().figure(shown.entry().text(), note(claim)));
  }

  private Result valid(
      Map<String, Object> fields, Finding.Valid least, CertificateChecker checker) {
    String claim = checker.claim();
    String proves = shortfall.map(Finding.Shortfall::proves).orElse(claim);
    least.fields().forEach(fields::putIfAbsent);
    expanding.ifPresent(fewest -> fields.put(ProofResult.EXPANDING, fewest));
    fields.put("proves", proves);
    fields.put("familyCarried", subjects.anyCarried());
    List<Paragraph> report = new ArrayList<>();
    report.add(Checkers.headline(count, lesser, proves, claim));
    report.add(
        Role.TEXT.of("Theorem. " + (count == 1 ? least.theorem() : theoremOfAll(least, checker))));
    shortfall.ifPresent(found -> report.add(Role.TEXT.of(found.warning())));
    report.add(Role.TEXT.of(families()));
    return Result.reporting(fields, () -> report);
  }

  private String theoremOfAll(Finding.Valid least, CertificateChecker checker) {
    List<String> variables = strangers == 0 ? subjects.variables() : MapFamily.PLANAR_VARIABLES;
    return "Let f be any map that "
        + (strangers == 0
            ? "one of the certificates gives by its parameters and its family or formulas."
                + subjects.onBorders()
            : "the pieces of one of the certificates hold.")
        + " "
        + Checkers.conclusion(checker, least.strength(), lesser == 0, variables)
        + Theorem.exponents(expanding.orElse(1));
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
      return "Checked as well: the pieces hold the family's maps at the stated parameters."
          + (subjects.anyCarried()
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
              + shortfall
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
