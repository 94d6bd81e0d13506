package crease.cycles.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.cycles.internal.affine.RealVector;
import crease.exact.Rational;
import crease.mapfile.FormulaFamily;
import crease.mapfile.internal.JsonMapFiles;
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

  /** On x = 0 the map takes its first piece, so (0, 0) stays there and nothing goes to (1, 0). */
  @Test
  void aPreimageLiesWhereTheMapTakesItsPiece() {
    String file =
        """
        {"format": "crease-map/1", "name": "jump", "parameters": {}, "pieces": [
          {"name": "L", "where": ["x <= 0"], "x": "x", "y": "y/2"},
          {"name": "R", "where": ["x >= 0"], "x": "x + 1", "y": "y/2"}]}
        """;
    ExactSteps jump =
        new ExactSteps(new JsonMapFiles().parse("test", file), new ParameterBox(Map.of()));

    assertThatThrownBy(() -> jump.previous(point("1 0"))).hasMessageContaining("0 preimages");
  }

  @ParameterizedTest
  @CsvSource({"1, [0.5]", "0, [0]"})
  void aSingularPieceWithoutInteriorIsNoObstacle(String to, String from) {
    assertThat(map("x' = 2*sign(x)*abs(x)").previous(point(to)).entries()).hasToString(from);
  }
}
