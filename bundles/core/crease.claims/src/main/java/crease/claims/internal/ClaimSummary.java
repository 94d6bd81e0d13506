package crease.claims.internal;

import crease.base.PlugIns;
import crease.claims.CertificateChecker;
import crease.claims.Checkers;
import crease.claims.Finding;
import crease.model.MapFamily;
import crease.proof.ProofResult;
import crease.proof.Theorem;
import crease.proof.prose.Prose;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;

/** Sums up the valid certificates of one claim. */
final class ClaimSummary {
  private final CertificateChecker checker;
  private final Subjects subjects = new Subjects();
  private long count;
  private long lesser;
  private boolean familiesChecked = true;
  private Optional<Finding.Shortfall> shortfall = Optional.empty();

  /** How many exponents every certificate of chaos bounds. */
  private OptionalInt expanding = OptionalInt.empty();

  /** The one of least strength, whose conclusion holds for all. */
  private Finding.Valid weakest;

  private final List<String> particular;
  private boolean particularsAgree = true;
  private boolean anyBeside;

  /** A summary that is yet to be {@link #add given} its first certificate. */
  ClaimSummary(CertificateChecker checker, Finding.Valid first) {
    this.checker = checker;
    this.weakest = first;
    this.particular = PlugIns.ask(checker, () -> List.copyOf(checker.particularFields()));
  }

  void add(FileCheck.Checked checked, Finding.Valid valid) {
    count++;
    anyBeside |= valid.beside().isPresent();
    familiesChecked &= valid.familyChecked();
    particularsAgree &=
        particular.stream()
            .allMatch(name -> Objects.equals(valid.fields().get(name), weakest.fields().get(name)));
    if (Checkers.CHAOS_FORMATS.contains(checked.checker().format())) {
      expanding = OptionalInt.of(Math.min(expanding.orElse(Integer.MAX_VALUE), valid.expanding()));
    }
    valid.subject().ifPresent(subject -> valid.box().ifPresent(box -> subjects.add(subject, box)));
    if (valid.shortfall().isPresent() && lesser++ == 0) {
      Finding.Shortfall own = valid.shortfall().get();
      String place =
          checked.entry().line().isPresent()
              ? " See line " + checked.entry().line().getAsLong() + "."
              : "";
      shortfall = Optional.of(new Finding.Shortfall(own.proves(), own.warning() + place));
    }
    if (valid.strength().isBelow(weakest.strength())) {
      weakest = valid;
    }
  }

  String claim() {
    return checker.claim();
  }

  long count() {
    return count;
  }

  /** How many show less than the claim. */
  long lesser() {
    return lesser;
  }

  /** That of the first which has one. */
  Optional<Finding.Shortfall> shortfall() {
    return shortfall;
  }

  /** The word for what all of them show. */
  String proves() {
    return shortfall.map(Finding.Shortfall::proves).orElse(claim());
  }

  boolean anyCarried() {
    return subjects.anyCarried();
  }

  /** The fields that are true of all. */
  Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>(weakest.fields());
    expanding.ifPresent(fewest -> fields.put(ProofResult.EXPANDING, fewest));
    if (!particularsAgree) {
      particular.forEach(fields::remove);
    }
    return fields;
  }

  /**
   * The theorem of all.
   *
   * @param these what it calls them, such as "the certificates"
   */
  Prose theorem(String these) {
    if (count == 1) {
      return weakest.statement();
    }
    List<String> variables = familiesChecked ? subjects.variables() : MapFamily.PLANAR_VARIABLES;
    return maps(these)
        .then(Checkers.conclusion(checker, weakest.strength(), lesser == 0, variables))
        .then(Theorem.exponents(expanding.orElse(1)));
  }

  private Prose maps(String these) {
    if (!familiesChecked) {
      return Prose.of("Let $f$ be any map that the pieces of one of %s hold.", these);
    }
    return Prose.of(
            "Let $f$ be any map that one of %s gives by its parameters and its family or formulas.",
            these)
        .then(subjects.definitions())
        .then(
            anyBeside
                ? Prose.of(
                    "If the certificate names a border collision, let $f$ be strictly on the side that it names.")
                : subjects.extent());
  }
}
