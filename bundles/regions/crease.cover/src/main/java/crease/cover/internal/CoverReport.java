package crease.cover.internal;

import crease.analysis.Paragraph;
import crease.analysis.Paragraph.Role;
import crease.analysis.Result;
import crease.analysis.Text;
import crease.claims.CertificateChecker;
import crease.claims.Checkers;
import crease.claims.Claim;
import crease.claims.Claims;
import crease.cover.Audit;
import crease.cover.Covering;
import crease.cover.Fate;
import crease.exact.Rational;
import crease.model.MapFamily;
import crease.proof.Problem;
import crease.proof.ProofResult;
import crease.proof.Theorem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The results of {@code cover} and of {@code check FOLDER}. Figures are rounded down. */
record CoverReport(Covering covering, MapFamily family, Checkers checkers) {
  /** The fields that the check of a folder may have, of which an invalid one has few. */
  private static final List<String> OF_A_CHECK =
      List.of(
          ("reason proves familyChecked familyFromFolder finished provedVolume totalVolume boxes"
                  + " provedShare wholeBox rate exponentBound expanding resolution claim map parameters formulas "
                  + Claims.TRUSTED)
              .split(" "));

  private static final int FIELD_DIGITS = 30;
  private static final int TEXT_DIGITS = 6;

  /**
   * What a certificate of chaos shows without condition 5. With any other claim, a shortfall is a
   * fault.
   */
  private static final String EXPONENT = "exponent";

  static Result of(Audit.Invalid invalid) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("valid", false);
    fields.put("certificates", invalid.certificates());
    fields.put("reason", invalid.reason());
    return Result.reporting(
            fields,
            () ->
                List.of(
                    Role.BAD_NEWS.of("invalid: " + invalid.reason()),
                    Role.TEXT.of(
                        "An invalid covering proves nothing, for its claim or against it.")))
        .knowing(OF_A_CHECK)
        .withStatus(Result.Status.NEGATIVE);
  }

  /**
   * The result of {@code cover}. If only part of the box is proved, it ends with what to do next
   * instead of the theorem.
   */
  Result ofRun() {
    Paragraph last =
        covering.isWhole() || covering.boxes() == 0
            ? theorem()
            : Role.CONCLUSION.of(
                "A finer --resolution refines the open part; check verifies the folder.");
    return named(
        Result.reporting(
            fields(),
            () ->
                List.of(Role.VERBATIM.of((heading() + "\n" + unproved()).stripTrailing()), last)));
  }

  Result ofCheck(Audit.Valid valid) {
    long certificates = covering.boxes() + valid.exponentOnly();
    String proves = valid.exponentOnly() == 0 ? covering.claim() : EXPONENT;
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("valid", true);
    fields.put("certificates", certificates);
    if (certificates > 0) {
      fields.put("proves", proves);
    }
    fields.put("familyChecked", true);
    fields.put("familyFromFolder", valid.ownFamily());
    fields.put("finished", valid.finished());
    fields.putAll(fields());
    List<Paragraph> report = new ArrayList<>();
    report.add(Checkers.headline(certificates, valid.exponentOnly(), proves, covering.claim()));
    report.add(Role.NOTE.of(heading()));
    report.add(theorem());
    remarks(valid).stream().map(Role.TEXT::of).forEach(report::add);
    return named(Result.reporting(fields, () -> report)).knowing(OF_A_CHECK);
  }

  private Result named(Result result) {
    return Checkers.naming(List.of(checkers.of(covering.format())), result)
        .knowing("rate", "exponentBound", ProofResult.EXPANDING, "formulas");
  }

  private boolean isChaos() {
    return covering.claim().equals(Claim.CHAOS);
  }

  private Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("provedVolume", decimal(covering.provedVolume(), FIELD_DIGITS));
    fields.put("totalVolume", decimal(covering.totalVolume(), FIELD_DIGITS));
    fields.put("boxes", covering.boxes());
    fields.put("provedShare", covering.share(Fate.PROVED).toString());
    fields.put("wholeBox", covering.isWhole());
    if (covering.exponentBound().isPresent()) {
      fields.put("rate", covering.rate().orElseThrow().toString());
      fields.put("exponentBound", covering.exponentBound().get());
      fields.put(ProofResult.EXPANDING, covering.expanding());
    }
    fields.put("resolution", covering.resolution().toString());
    fields.put("claim", covering.claim());
    fields.putAll(Problem.fields(covering.family(), covering.whole()));
    Theorem.formulas(family).ifPresent(formulas -> fields.put("formulas", formulas));
    return fields;
  }

  private static List<String> remarks(Audit.Valid valid) {
    List<String> remarks = new ArrayList<>();
    if (valid.exponentOnly() > 0) {
      remarks.add(
          "Not counted as proved: the boxes whose certificates do not meet condition 5. "
              + Theorem.NO_SENSITIVITY
              + " Repeat the command that made the covering to take them up again.");
    }
    remarks.add(
        "Checked: every certificate, that it holds the family's maps on its box, that the boxes"
            + " lie in the whole and do not overlap, and their volume.");
    if (valid.ownFamily()) {
      remarks.add(
          "Not checked: that the map file in request.json is the family you mean. The theorem"
              + " is of that file, whatever it calls itself; read it, or give yours with --map.");
    }
    if (!valid.finished()) {
      remarks.add(
          "A run has begun a further level, which is neither checked nor counted; repeat its command to finish it.");
    }
    return remarks;
  }

  private String heading() {
    return "proved%s: %s, a volume of %s out of %s, in %s %s"
        .formatted(
            isChaos() ? "" : " " + covering.claim(),
            covering.isWhole() ? "the whole box" : percent(covering, Fate.PROVED),
            decimal(covering.provedVolume(), TEXT_DIGITS),
            decimal(covering.totalVolume(), TEXT_DIGITS),
            covering.boxes(),
            covering.boxes() == 1 ? "box" : "boxes");
  }

  private String unproved() {
    Map<Fate, String> meanings =
        Map.of(
            Fate.PERIODIC, "set aside: sampled orbits settle (an estimate)",
            Fate.DIVERGENT, "set aside: sampled orbits escape (an estimate)",
            Fate.OPEN, "undecided at the resolution " + covering.resolution().toShortString());
    return Text.table(
        "  ",
        Stream.of(Fate.values())
            .filter(fate -> fate != Fate.PROVED && covering.share(fate).signum() > 0)
            .map(
                fate ->
                    List.of(
                        fate.toString(), percent(covering, fate), meanings.getOrDefault(fate, "")))
            .toList());
  }

  private Paragraph theorem() {
    if (covering.rate().isEmpty()) {
      return Role.TEXT.of(
          "No box is proved, which never means that "
              + (isChaos() ? "there is no chaos." : "the claim is false."));
    }
    CertificateChecker checker = checkers.of(covering.format());

    return Role.TEXT.of(
        "Theorem. Let f be any map in %s %s %s%s %s"
                .formatted(
                    covering.isWhole() ? "the box" : "a proved part of the box",
                    covering.family(),
                    covering.whole(),
                    Theorem.definition(family),
                    Checkers.conclusion(checker, covering.rate().get(), true, family.variables()))
            + Theorem.exponents(covering.expanding()));
  }

  private static String percent(Covering covering, Fate fate) {
    return decimal(covering.share(fate).times(Rational.of(100)), 3).toPlainString() + "%";
  }

  private static BigDecimal decimal(Rational value, int digits) {
    BigDecimal shortest = value.round(digits, RoundingMode.FLOOR).stripTrailingZeros();
    return shortest.setScale(Math.max(0, shortest.scale()));
  }
}
