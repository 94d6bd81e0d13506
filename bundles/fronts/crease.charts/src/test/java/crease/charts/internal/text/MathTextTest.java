package crease.charts.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MathTextTest {
  @Test
  void aSubscriptIsSetSmaller() {
    MathText script = new MathText("$p_{max}$", 10);
    assertThat(script.plain()).isEqualTo("pmax");
    assertThat(script.width()).isLessThan(0.85 * new MathText("pmax", 10).width());
  }

  @Test
  void aSuperscriptStandsAboveASubscript() {
    assertThat(new MathText("$f_L^{−p}$", 10).width())
        .isEqualTo(new MathText("$f^{−p}$", 10).width());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a_b^c", "$5 and $6", "back\\", "{x_}", "_{"})
  void escapedTextIsShownAsItIsInsideAndOutsideAFormula(String text) {
    assertThat(new MathText(MathText.escape(text), 10).plain()).isEqualTo(text);
    assertThat(new MathText("$" + MathText.escape(text) + "$", 10).plain()).isEqualTo(text);
  }

  @Test
  void charactersThatNoFileCouldHoldAreReplaced() {
    assertThat(new MathText("a\0b漢\ud800", 10).plain()).isEqualTo("a b??");
  }
}
