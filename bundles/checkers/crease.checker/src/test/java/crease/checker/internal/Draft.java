package crease.checker.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.PolytopeReader;
import crease.claims.Finding;
import java.util.Optional;

/** The text of a certificate of polytopes, to be altered and checked against its own formulas. */
record Draft(String text) {
  /** With another passage wherever it has one. */
  Draft with(String passage, String other) {
    assertThat(text).contains(passage);
    return new Draft(text.replace(passage, other));
  }

  Finding check() {
    PolytopeCertificate.Subject subject = PolytopeReader.read(text).subject();
    Written family = new Written(subject.family(), subject.formulas().orElseThrow());
    return new PolytopesChecker().check(text, name -> Optional.of(family), true);
  }

  Finding.Valid valid() {
    Finding finding = check();
    assertThat(finding).isInstanceOf(Finding.Valid.class);
    return (Finding.Valid) finding;
  }

  /** Why it is invalid. */
  String reason() {
    Finding finding = check();
    assertThat(finding).isInstanceOf(Finding.Invalid.class);
    return ((Finding.Invalid) finding).reason();
  }
}
