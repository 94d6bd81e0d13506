package crease.proof.prose;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Rational;
import crease.model.Assignment;
import crease.model.formula.Equations;
import crease.model.formula.Formulas;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProseTest {
  @Test
  void oneTemplateGivesBothForms() {
    Prose prose = Prose.of("Then $\\|%s\\| \\ge %s$.", Prose.name("tauL"), Rational.parse("1e-30"));
    assertThat(prose).hasToString("Then |tauL| >= 1e-30.");
    assertThat(prose.latex()).isEqualTo("Then $\\|\\tau_{L}\\| \\ge 1 \\times 10^{-30}$.");
  }

  @Test
  void whatIsPutIntoATemplateStaysText() {
    Prose prose = Prose.of("See %s.", "\\end$%s--é中");
    assertThat(prose).hasToString("See \\end$%s--é中.");
    assertThat(prose.latex())
        .isEqualTo(
            "See \\texttt{\\symbol{92}}end\\texttt{\\symbol{36}}\\texttt{\\symbol{37}}s-{}-\\'{e}{[U+4E2D]}.");
  }

  @Test
  void aTheoremsOwnLettersGiveWayToAUsers() {
    Prose prose =
        Prose.of("If $%s = 2$, then for $f$ a $\\delta \\le h$ exists.", Prose.name("h"))
            .avoiding(List.of("h", "H", "δ"));
    assertThat(prose).hasToString("If h = 2, then for f a epsilon <= E exists.");
    assertThat(prose.latex()).isEqualTo("If $h = 2$, then for $f$ a $\\epsilon \\le E$ exists.");
  }

  @Test
  void twoNamesNeverShareASymbol() {
    List<String> names = List.of("x1", "x_1", "tau", "τ", "gain", "v_max", "Pi", "x1'");
    assertThat(Prose.joined(" ", names.stream().map(Prose::name).toList()).latex().split(" ", -1))
        .containsExactly(
            "x_{1}",
            "\\mbox{\\texttt{x\\texttt{\\symbol{95}}1}}",
            "\\tau",
            "\\mbox{\\texttt{[U+03C4]}}",
            "\\mathit{gain}",
            "v_{\\mathrm{max}}",
            "\\Pi",
            "x_{1}'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a - (b - x) ; a - (b - x)
          (a - b) - x ; a - b - x
          -a*x + -b ; -a\\,x + (-b)
          (-a + b)*x ; (-a + b)\\,x
          -x^2 ; -{x}^{2}
          (-x)^2 ; {(-x)}^{2}
          (a^b)^x ; {({a}^{b})}^{x}
          2*(1/3) ; 2 \\cdot \\frac{1}{3}
          x*2^a ; x \\cdot {2}^{a}
          (a/b)^2 ; {\\left(\\frac{a}{b}\\right)}^{2}
          a + x mod 1 ; (a + x) \\bmod 1
          a + x % 1 ; a + (x \\bmod 1)
          log(x)*relu(a) ; \\ln(x)\\,\\max(a, 0)
          """)
  void aFormulaHasTheBracketsThatItNeeds(String typed, String latex) {
    Formulas formulas = new Formulas(List.of("x"), List.of("a", "b"));
    assertThat(Prose.formula(typed, () -> formulas.number(typed)).latex()).isEqualTo(latex);
  }

  @Test
  void aParameterIsAValueOrARange() {
    assertThat(List.of("a=-1/3:2", "mu=0.5", "t=pi/3"))
        .map(word -> Prose.assignment(Assignment.parse(word)).latex())
        .containsExactly("-1/3 \\le a \\le 2", "\\mu = 0.5", "t = \\frac{\\pi}{3}");
  }

  @Test
  void theCasesOfAStatementAreInTheOrderOfItsTests() {
    assertThat(display("x' = 1 + if(x > 0, if(1 < x <= 2, 3, 4), 5)"))
        .contains(
            """
              1 + 3 & \\mbox{if }x > 0\\mbox{ and }1 < x \\le 2\\\\
              1 + 4 & \\mbox{else if }x > 0\\\\
              1 + 5 & \\mbox{otherwise}
            """);
  }

  @Test
  void anAbbreviationIsDefinedBeforeItIsUsed() {
    assertThat(display("x' = if(c, z, 0)*z; z = x + k; c = x < 1; k = 2"))
        .containsSubsequence("c \\iff x < 1", "z = x + k", "z\\,z & \\mbox{if }c", "0\\,z")
        .doesNotContain("2");
  }

  @Test
  void whatTeXCouldNotNestIsSetAsItWasTyped() {
    String deep = "x' = x" + "/2".repeat(300);
    assertThat(display(deep).replace("\\allowbreak{}", "")).contains("\\texttt{" + deep + "}");
  }

  private static String display(String text) {
    return Prose.display(text, () -> Optional.of(Equations.parse(text))).latex();
  }
}
