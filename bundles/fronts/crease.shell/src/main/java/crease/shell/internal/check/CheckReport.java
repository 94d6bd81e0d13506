package crease.shell.internal.check;

import crease.base.Interruption;
import crease.base.Names;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.FamilyCheck;
import crease.proof.Theorem;
import crease.shell.ExitStatus;
import crease.shell.Result;
import crease.shell.internal.cli.Text;
import crease.shell.internal.cli.Validity;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sums up checked certificates: the theorem if all are valid, and otherwise what fails. */
final class CheckReport {
  private static final int MOST_LISTED = 10;
  private static final long NANOS_BETWEEN_LINES = TimeUnit.SECONDS.toNanos(10);

  private final PrintStream progress;
  private final List<String> reasons = new ArrayList<>();
  private final Map<String, Object> firstFault = new LinkedHashMap<>();
  private long lastLine = System.nanoTime();
  private long count;
  private long invalid;
  private long strangers;
  private String firstStranger = "";
  private boolean rescaled;
  private long exponentOnly;
  private String firstShortfall = "";

  /** The one of least rate, whose bound holds for all. */
  private @Nullable Checked weakest;

  CheckReport(PrintStream progress) {
    this.progress = progress;
  }

  void add(Checked checked) {
    count++;
    checked.reason().ifPresent(reason -> addFault(checked, reason));
    if (checked.family().isEmpty() && strangers++ == 0) {
      firstStranger = checked.certificate().family();
    }
    rescaled |= checked.comparison().flatMap(FamilyCheck.Comparison::scale).isPresent();
    if (checked.shortfall().isPresent() && exponentOnly++ == 0) {
      firstShortfall = checked.shortfall().get();
    }
    if (weakest == null || rate(checked).isBelow(rate(weakest))) {
      weakest = checked;
    }
    if (System.nanoTime() - lastLine > NANOS_BETWEEN_LINES) {
      lastLine = System.nanoTime();
      Interruption.check();
      progress.println("crease: " + Text.count(count, "certificate") + " checked");
    }
  }

  private void addFault(Checked checked, String reason) {
    if (invalid++ == 0) {
      firstFault.put("reason", reason);
      checked.line().ifPresent(line -> firstFault.put("line", line));
      checked
          .flaw()
          .ifPresent(
              flaw -> {
                flaw.cell().ifPresent(cell -> firstFault.put("cell", cell));
                firstFault.put("condition", flaw.condition());
              });
    }
    if (reasons.size() < MOST_LISTED) {
      reasons.add(reason);
    }
  }

  boolean isEmpty() {
    return count == 0;
  }

  /** The result, once there is a certificate. */
  Result result() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("valid", invalid == 0);
    fields.put("certificates", count);
    fields.put("invalid", invalid);
    fields.putAll(firstFault);
    fields.put("familyChecked", strangers == 0);
    if (invalid > 0) {
      return Result.of(fields, this::faults).withStatus(ExitStatus.NEGATIVE);
    }
    Checked least = Objects.requireNonNull(weakest);
    fields.put("rate", rate(least).toString());
    fields.put("proves", Validity.proves(exponentOnly));
    return Result.of(
        fields,
        () ->
            Validity.headline(count, exponentOnly)
                + Stream.of(theorem(least), shortfall(), families())
                    .filter(words -> !words.isEmpty())
                    .map(words -> "\n" + Text.paragraph("", words))
                    .collect(Collectors.joining()));
  }

  private String shortfall() {
    return exponentOnly == 0
        ? ""
        : Theorem.NO_SENSITIVITY + " Condition 5 is not shown: " + firstShortfall + ".";
  }

  private String faults() {
    return "invalid: "
        + (count == 1 ? "" : invalid + " of ")
        + Text.count(count, "certificate")
        + "\n\n"
        + reasons.stream().map(reason -> "  " + reason + "\n").collect(Collectors.joining())
        + (invalid > reasons.size() ? "  and " + (invalid - reasons.size()) + " more\n" : "")
        + "\nAn invalid certificate proves nothing, for chaos or against it.";
  }

  private String theorem(Checked least) {
    return "Theorem. Let f be "
        + (count == 1 ? subject(least) : subjectOfAll())
        + ". Within the certificate's cells"
        + (rescaled ? ", rescaled to its parameters," : "")
        + " there is a compact set X that f maps into its interior, so X holds an attractor. "
        + Theorem.exponent("ln(" + rate(least) + ")")
        + (exponentOnly == 0 ? " " + Theorem.sensitivity("X") : "");
  }

  private static String subject(Checked checked) {
    if (checked.family().isEmpty()) {
      return "any map that takes one affine map from the hull of each of the certificate's pieces";
    }
    MapFamily family = checked.family().get();
    ParameterBox box = FamilyCheck.box(checked.certificate(), family);
    return (box.isPoint() ? "the map " : "any map in the box ") + family.name() + " " + box;
  }

  private String subjectOfAll() {
    return strangers == 0
        ? "any map that one of the certificates names by its family and parameters"
        : "any map that takes one affine map from the hull of each piece of one of the certificates";
  }

  private String families() {
    if (strangers == 0) {
      return "Checked as well: the pieces hold the family's maps at the stated parameters.";
    }
    return "Not checked"
        + (count == 1 ? "" : ", for " + strangers + " of them")
        + ": that the pieces hold the family's maps at the stated parameters. The family "
        + Names.quote(firstStranger)
        + " is not installed; give its file with --map.";
  }

  private static Rational rate(Checked checked) {
    return checked.certificate().gauge().rate();
  }
}
