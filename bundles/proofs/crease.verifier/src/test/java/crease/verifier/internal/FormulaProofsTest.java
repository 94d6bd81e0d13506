package crease.verifier.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.Certificate;
import crease.mapfile.FormulaFamily;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.FamilyCheck;
import crease.proof.Hypothesis;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.ProofOptions;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaProofsTest {
  private static MapFamily typed(String text) {
    return new FormulaFamily("typed", "", text);
  }

  private static Optional<Proof> prove(String text) {
    MapFamily family = typed(text);
    Problem problem = Problem.of(family, ParameterBox.of(family, List.of()));
    return Provers.ALL.prove(problem, ProofOptions.defaults()).proof();
  }

  /** Each map stretches by the same factor at every step. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      value = {
        "x' = 1.9*min(x, 1 - x) @ 1.9",
        "x' = mod(2*x + y, 1); y' = mod(x + y, 1) @ 2.618033988749895",
        "x' = mod(2*x, 1); y' = (y + floor(2*x))/2 @ 2",
        "x' = mod(b*x, 1); b = (1 + sqrt(5))/2 @ 1.618033988749895",
        "x' = mod(2*x + y, 2*pi); y' = mod(x + y, 2*pi) @ 2.618033988749895",
        "x' = mod(2*x, m); m = 2*pi @ 2",
        "x' = 1e6 + 1.6*(x - 1e6) - sign(x - 1e6) @ 1.6"
      })
  void theBoundIsJustBelowTheExponent(String text, double factor) {
    Proof proof = prove(text).orElseThrow();

    assertThat(proof.exponentBound().doubleValue())
        .isBetween(Math.log(factor) - 1e-6, Math.log(factor));
    assertThat(FamilyCheck.mismatch(proof.certificate().orElseThrow(), typed(text))).isEmpty();
  }

  @Test
  void aTheoremAboutTheLineIsWordedForIt() {
    assertThat(prove("u' = 1.9*min(u, 1 - u)").orElseThrow().statement())
        .contains("given by u' = 1.9*min(u, 1 - u).", "intervals", "|(f^n)'(u)|", "open interval")
        .doesNotContain("polygon", "Df");
  }

  @Test
  void aNameDoesNotStandForFormulasHoweverLongTheyAre() {
    MapFamily padded = new FormulaFamily("henon", "", "x' = 2*x" + " + 0.000".repeat(300));

    assertThat(Hypothesis.of(padded, ParameterBox.of(padded, List.of())).toString())
        .isEqualTo("Let f be the map henon, given by x' = 2*x" + " + 0.000".repeat(300) + ".");
  }

  @Test
  void aNameCannotPassForParameters() {
    MapFamily posing = new FormulaFamily("tent a=0.5", "", "x' = 1 - a*abs(x); a = 1.7");

    assertThat(Hypothesis.of(posing, ParameterBox.of(posing, List.of())).toString())
        .startsWith("Let f be the map 'tent a=0.5' a=1.7, given by");
  }

  @Test
  void aCertificateServesNoOtherFormulas() {
    String text = "x' = mod(2.5*x, 1)";
    Certificate certificate = prove(text).orElseThrow().certificate().orElseThrow();

    assertThat(certificate.formulas()).contains(text);
    assertThat(FamilyCheck.mismatch(certificate, typed("x' = mod(2.5*x + 1e-40, 1)"))).isPresent();
    assertThat(FamilyCheck.mismatch(certificate, typed("x' = mod(2.5*x, 1) + relu(x - 0.99)")))
        .isPresent();
  }
}
