package crease.shell.internal.check;

import crease.certificate.Certificate;
import crease.certificate.Checker;
import crease.certificate.Flaw;
import crease.certificate.Judgement;
import crease.model.MapFamily;
import crease.proof.FamilyCheck;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What became of one certificate.
 *
 * @param line its line, in a file with one a line
 * @param judgement what it proves: of the family if that is known, and else of its own pieces
 * @param family the family with which its pieces were compared, if that is known
 */
record Checked(
    OptionalLong line,
    Certificate certificate,
    Judgement judgement,
    Optional<MapFamily> family,
    Optional<FamilyCheck.Comparison> comparison) {
  static Checked of(OptionalLong line, Certificate certificate, Optional<MapFamily> family) {
    Judgement own = Checker.judge(certificate);
    Optional<FamilyCheck.Comparison> comparison =
        family.map(known -> FamilyCheck.compare(certificate, known));
    Judgement judgement = comparison.map(found -> found.carryOver(own)).orElse(own);
    return new Checked(line, certificate, judgement, family, comparison);
  }

  /** The first of conditions 1 to 4 that fails. */
  Optional<Flaw> flaw() {
    return judgement instanceof Judgement.Invalid invalid
        ? Optional.of(invalid.flaw())
        : Optional.empty();
  }

  /** Where and why it is invalid; empty if it is valid. */
  Optional<String> reason() {
    return flaw()
        .map(Flaw::toString)
        .or(
            () ->
                comparison
                    .flatMap(FamilyCheck.Comparison::mismatch)
                    .map(cause -> "family: " + cause))
        .map(reason -> place() + reason);
  }

  /** Where and why it shows the exponent alone; empty if it shows more, or fails. */
  Optional<String> shortfall() {
    return judgement instanceof Judgement.Exponent exponent
        ? Optional.of(place() + exponent.cause())
        : Optional.empty();
  }

  private String place() {
    return line.isPresent() ? "line " + line.getAsLong() + ", " : "";
  }
}
