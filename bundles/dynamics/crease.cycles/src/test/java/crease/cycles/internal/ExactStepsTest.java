package crease.cycles.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.cycles.internal.affine.RealVector;
import crease.exact.Rational;
import crease.mapfile.FormulaFamily;
import crease.model.ParameterBox;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactStepsTest {
  private static ExactSteps map(String formulas) {
    return new ExactSteps(new FormulaFamily("test", "", formulas), new ParameterBox(Map.of()));
  }

  private static RealVector point(String numbers) {
    return RealVector.of(Stream.of(numbers.split(" ", -1)).map(Rational::parse).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x' = mod(2*x, 1) | 1/2 | [0]",
        "x' = mod(x, 1) | -1/3 | [2/3]",
        "x' = sign(x) + if(x < 0, 5, 7) | 0 | [7]",
        "x' = if(x > 0, 1/x, 3) | 0 | [3]",
        "x' = y*z; y' = x^2; z' = floor(x) | -1/2 2 3 | [6, 0.25, -1]"
      })
  void followsTheFormulasOnBorders(String formulas, String from, String image) {
    assertThat(map(formulas).next(point(from)).entries()).hasToString(image);
  }

  @Test
  void invertsAMapOfTheTorusThere() {
    ExactSteps cat = map("x' = mod(2*x + y, 1); y' = mod(x + y, 1)");

    assertThat(cat.previous(point("0 1/2")).entries()).hasToString("[0.5, 0]");
    assertThatThrownBy(() -> map("x' = mod(2*x, 1)").previous(point("0")))
        .hasMessageContaining("2 preimages");
  }

  /** This map of the cylinder sends (0, 100.25) to (0.25, 100). */
  @Test
  void doesNotDenyAPreimageThatItHasNotLookedFor() {
    ExactSteps cylinder = map("x' = mod(x + y, 1); y' = y + x' - 0.5");

    assertThatThrownBy(() -> cylinder.previous(point("1/4 100")))
        .hasMessageContaining("there may be one outside");
  }
}
