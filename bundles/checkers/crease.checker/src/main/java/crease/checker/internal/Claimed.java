package crease.checker.internal;

import crease.base.Services;
import crease.certificate.Flaw;
import crease.claims.Finding;
import crease.model.MapFamily;
import crease.model.MapFiles;
import crease.model.ParameterBox;
import crease.model.formula.Equations;
import crease.proof.Theorem;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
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
  Optional<String> maps(Optional<ParameterBox> box) {
    return subject.map(
        known ->
            known.carried()
                ? Theorem.subjectOfCarried(known.family(), box.orElseThrow())
                : Theorem.subject(known.family(), box.orElseThrow()));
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
