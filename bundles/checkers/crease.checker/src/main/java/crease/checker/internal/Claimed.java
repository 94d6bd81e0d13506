package crease.checker.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.base.Services;
import crease.certificate.Flaw;
import crease.claims.Finding;
import crease.exact.Interval;
import crease.model.MapFamily;
import crease.model.MapFiles;
import crease.model.ParameterBox;
import crease.model.formula.Equations;
import crease.proof.FamilyCheck;
import crease.proof.Hypothesis;
import crease.proof.prose.Prose;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The family that a certificate says it is about, in any format.
 *
 * @param formulas the definition that it carries
 * @param subject the family of that name, or else the one that its formulas define
 */
record Claimed(String name, Optional<String> formulas, Optional<Finding.Subject> subject) {
  static Claimed of(
      String name, Optional<String> formulas, Function<String, Optional<MapFamily>> families) {
    return new Claimed(
        name,
        formulas,
        families
            .apply(name)
            .map(named -> new Finding.Subject(named, false))
            .or(() -> carried(name, formulas).map(own -> new Finding.Subject(own, true))));
  }

  Optional<MapFamily> family() {
    return subject.map(Finding.Subject::family);
  }

  /** The family of its formulas, if those are not the text of its {@link #family}. */
  Optional<MapFamily> otherFormulas() {
    return family()
        .filter(known -> !known.equations().map(Equations::text).equals(formulas))
        .flatMap(other -> carried(name, formulas));
  }

  /** The sentences that say which maps f may be; empty if no family is known. */
  Optional<Prose> maps(Optional<ParameterBox> box) {
    return family().map(known -> Hypothesis.of(known, box.orElseThrow()));
  }

  /**
   * Why a certificate is not true of some maps.
   *
   * @param fields say where, for the result of {@code check}
   */
  record Fault(String reason, Map<String, Object> fields) {
    /** In one of its parts, such as a cell, if the index of that is known. */
    static Fault in(String part, OptionalInt index, int condition, String reason) {
      Map<String, Object> fields = new LinkedHashMap<>();
      index.ifPresent(known -> fields.put(part, known));
      fields.put("condition", condition);
      return new Fault(reason, fields);
    }
  }

  /**
   * What is found if a certificate that has no pieces of its own is not true of its family, or of
   * the formulas that it carries.
   *
   * @throws BadInputException if no family is known
   */
  Optional<Finding> refusal(
      Map<String, Interval> parameters,
      BiFunction<MapFamily, ParameterBox, Optional<Fault>> check) {
    if (family().isEmpty()) {
      throw new BadInputException(
          "the family " + Names.quote(name) + " is not installed; give its file with --map");
    }
    return refusal(family().get(), "family", parameters, check)
        .or(() -> otherFormulas().flatMap(own -> refusal(own, "formulas", parameters, check)));
  }

  private Optional<Finding> refusal(
      MapFamily family,
      String key,
      Map<String, Interval> parameters,
      BiFunction<MapFamily, ParameterBox, Optional<Fault>> check) {
    try {
      String start = key.equals("family") ? "" : key + ": ";
      return check
          .apply(family, FamilyCheck.box(parameters, family))
          .map(fault -> new Finding.Invalid(name, true, start + fault.reason(), fault.fields()));
    } catch (BadInputException e) {
      return Optional.of(
          new Finding.Invalid(name, true, key + ": " + FamilyCheck.firstLine(e), Map.of()));
    }
  }

  /** What is found of it if one of its conditions fails. */
  Finding invalid(Flaw flaw) {
    Map<String, Object> fields = new LinkedHashMap<>();
    flaw.cell().ifPresent(cell -> fields.put("cell", cell));
    fields.put("condition", flaw.condition());
    return new Finding.Invalid(name, subject.isPresent(), flaw.toString(), fields);
  }

  /** The family that some formulas define, if there are some and a reader is running. */
  private static Optional<MapFamily> carried(String name, Optional<String> formulas) {
    return formulas.flatMap(
        text ->
            Services.seenBy(Claimed.class).all(MapFiles.class).stream()
                .findFirst()
                .map(files -> files.parse("\"formulas\"", text, name)));
  }
}
