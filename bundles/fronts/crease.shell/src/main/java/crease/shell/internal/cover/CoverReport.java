package crease.shell.internal.cover;

import crease.analysis.Text;
import crease.cover.Audit;
import crease.cover.Covering;
import crease.cover.Fate;
import crease.exact.Rational;
import crease.proof.Theorem;
import crease.shell.ExitStatus;
import crease.shell.Result;
import crease.shell.internal.cli.Validity;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The results of {@code cover} and of {@code check FOLDER}. Figures are rounded down. */
final class CoverReport {
  private static final int FIELD_DIGITS = 30;
  private static final int TEXT_DIGITS = 6;

  private CoverReport() {}

  static Result of(Covering covering) {
    return Result.of(
        fields(covering),
        () -> heading(covering) + "\n" + unproved(covering) + conclusion(covering));
  }

  static Result of(Audit audit) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("valid", audit instanceof Audit.Valid);
    if (audit instanceof Audit.Invalid invalid) {
      fields.put("certificates", invalid.certificates());
      fields.put("reason", invalid.reason());
      String moral = "An invalid covering proves nothing, for chaos or against it.";
      return Result.of(fields, () -> "invalid: " + invalid.reason() + "\n\n" + moral)
          .withStatus(ExitStatus.NEGATIVE);
    }
    Audit.Valid valid = (Audit.Valid) audit;
    fields.put("certificates", certificates(valid));
    if (certificates(valid) > 0) {
      fields.put("proves", Validity.proves(valid.exponentOnly()));
    }
    fields.put("familyChecked", true);
    fields.put("familyFromFolder", valid.ownFamily());
    fields.put("finished", valid.finished());
    fields.putAll(fields(valid.covering()));
    return Result.of(fields, () -> text(valid));
  }

  private static Map<String, Object> fields(Covering covering) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("provedVolume", decimal(covering.provedVolume(), FIELD_DIGITS));
    fields.put("totalVolume", decimal(covering.totalVolume(), FIELD_DIGITS));
    fields.put("boxes", covering.boxes());
    fields.put("provedShare", covering.share(Fate.PROVED).toString());
    fields.put("wholeBox", covering.isWhole());
    covering.rate().ifPresent(rate -> fields.put("rate", rate.toString()));
    covering.exponentBound().ifPresent(bound -> fields.put("exponentBound", bound));
    fields.put("resolution", covering.resolution().toString());
    fields.put("map", covering.family());
    Map<String, String> parameters = new LinkedHashMap<>();
    covering.whole().ranges().forEach((name, range) -> parameters.put(name, range.toString()));
    fields.put("parameters", parameters);
    return fields;
  }

  private static String text(Audit.Valid valid) {
    Covering covering = valid.covering();
    String family =
        valid.ownFamily()
            ? "Not checked: that the map file in request.json is the family you mean. The theorem"
                + " is of that file, whatever it calls itself; read it, or give yours with --map."
            : "";
    String unfinished =
        valid.finished()
            ? ""
            : "A run has begun a further level, which is neither checked nor counted; repeat its"
                + " command to finish it.";
    String checked =
        "Checked: every certificate, that it holds the family's maps on its box, that the boxes"
            + " lie in the whole and do not overlap, and their volume.";
    String shortfall =
        valid.exponentOnly() == 0
            ? ""
            : "Not counted as proved: the boxes whose certificates do not meet condition 5. "
                + Theorem.NO_SENSITIVITY
                + " Repeat the command that made the covering to take them up again.";
    return Validity.headline(certificates(valid), valid.exponentOnly())
        + heading(covering)
        + "\n"
        + theorem(covering)
        + Stream.of(shortfall, checked, family, unfinished)
            .filter(words -> !words.isEmpty())
            .map(words -> "\n" + Text.paragraph("", words))
            .collect(Collectors.joining());
  }

  private static long certificates(Audit.Valid valid) {
    return valid.covering().boxes() + valid.exponentOnly();
  }

  private static String heading(Covering covering) {
    return "proved: %s, a volume of %s out of %s, in %s %s"
        .formatted(
            covering.isWhole() ? "the whole box" : percent(covering, Fate.PROVED),
            decimal(covering.provedVolume(), TEXT_DIGITS),
            decimal(covering.totalVolume(), TEXT_DIGITS),
            covering.boxes(),
            covering.boxes() == 1 ? "box" : "boxes");
  }

  private static String unproved(Covering covering) {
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

  /** For part of a box, the next step is told instead of the theorem. */
  private static String conclusion(Covering covering) {
    return covering.isWhole() || covering.boxes() == 0
        ? theorem(covering)
        : "\nA finer --resolution refines the open part; check verifies the folder.";
  }

  private static String theorem(Covering covering) {
    if (covering.exponentBound().isEmpty()) {
      return "\nNo box is proved, which never means that there is no chaos.\n";
    }
    return "\n"
        + Text.paragraph(
            "",
            "Theorem. Let f be any map in "
                + (covering.isWhole() ? "the box " : "a proved part of the box ")
                + covering.family()
                + " "
                + covering.whole()
                + ". There is a compact set X that f maps into its interior, so X holds an"
                + " attractor. "
                + Theorem.exponent(covering.exponentBound().get().toPlainString())
                + " "
                + Theorem.sensitivity("X"));
  }

  private static String percent(Covering covering, Fate fate) {
    return decimal(covering.share(fate).times(Rational.of(100)), 3).toPlainString() + "%";
  }

  private static BigDecimal decimal(Rational value, int digits) {
    BigDecimal shortest = value.round(digits, RoundingMode.FLOOR).stripTrailingZeros();
    return shortest.setScale(Math.max(0, shortest.scale()));
  }
}
