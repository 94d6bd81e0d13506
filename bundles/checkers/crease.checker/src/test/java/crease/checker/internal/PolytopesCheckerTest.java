package crease.checker.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.certificate.polytope.PolytopeReader;
import crease.claims.Finding;
import crease.model.MapFamily;
import crease.model.formula.Equations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The example of docs/reference/polytopes.md, against families of formulas. */
class PolytopesCheckerTest {
  private final String example;
  private final String formulas;

  PolytopesCheckerTest() throws IOException {
    String page = Files.readString(Path.of("../../../docs/reference/polytopes.md"));
    int start = page.indexOf("```json") + "```json".length();
    example = page.substring(start, page.indexOf("```", start));
    formulas = PolytopeReader.read(example).subject().formulas().orElseThrow();
  }

  @Test
  void theExampleHoldsItsFormulas() {
    Finding.Valid valid = (Finding.Valid) check(example, new Written("example", formulas));
    assertThat(valid.familyChecked()).isTrue();
    assertThat(valid.shortfall()).isEmpty();
    assertThat(valid.theorem()).contains(formulas, "ln(1.7)", "has sensitive dependence");
    assertThat(valid.theorem()).doesNotContain("hyperchaos", "rescaled");
  }

  @Test
  void withoutAFamilyTheTheoremIsAboutThePieces() {
    Finding.Valid valid =
        (Finding.Valid) new PolytopesChecker().check(example, any -> Optional.empty(), true);
    assertThat(valid.familyChecked()).isFalse();
    assertThat(valid.theorem()).startsWith("Let f be any map that the certificate's");
  }

  @Test
  void withoutConditionFiveItProvesOnlyTheExponent() {
    String unpaid = example.replace("\"credit\": \"0.8\"", "\"credit\": \"0.9\"");
    Finding.Valid valid = (Finding.Valid) check(unpaid, new Written("example", formulas));
    assertThat(valid.shortfall().map(Finding.Shortfall::proves)).contains("exponent");
    assertThat(valid.theorem()).doesNotContain("sensitive");
  }

  @Test
  void anotherFamilyIsRefused() {
    assertThat(reason(example, new Written("other", formulas))).contains("names the family");
    assertThat(reason(example, new Written("example", formulas.replace("0.4", "0.41"))))
        .startsWith("family: piece 0");
  }

  @Test
  void aCertificateMayNotSetPi() {
    Written family = new Written("example", formulas.replace("0.8 -", "pi -"));
    assertThat(reason(with("\"pi\": [\"0.8\", \"0.8\"]"), family)).contains("has no parameters");
  }

  @Test
  void aRangeStandsForItsMiddleOnlyIfItSetsTheScaleAndHasOneSign() {
    Equations shifted = Equations.parse(formulas.replace("0.8 -", "mu -"));
    MapFamily scaled = new Written("example", shifted, List.of("mu"));
    String positive = with("\"mu\": [\"0.1\", \"1.5\"]");
    assertThat(((Finding.Valid) check(positive, scaled)).theorem()).contains("rescaled");
    assertThat(reason(with("\"mu\": [\"0\", \"1.6\"]"), scaled)).startsWith("family: piece 0");
    assertThat(reason(positive, new Written("example", shifted, List.of())))
        .startsWith("family: piece 0");
  }

  @Test
  void aMalformedTextIsBadInput() {
    assertThatThrownBy(() -> check("{}", new Written("example", formulas)))
        .isInstanceOf(BadInputException.class);
  }

  private String with(String parameter) {
    return example.replace("\"parameters\": {}", "\"parameters\": {" + parameter + "}");
  }

  private static String reason(String text, MapFamily family) {
    return ((Finding.Invalid) check(text, family)).reason();
  }

  private static Finding check(String text, MapFamily family) {
    return new PolytopesChecker().check(text, any -> Optional.of(family), true);
  }
}
