package crease.workbench.internal.forms;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.Assignment;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SliderScaleTest {
  private static final SliderScale TO_TWO = SliderScale.of(Rational.ONE, Optional.of(range("0:2")));

  @ParameterizedTest
  @CsvSource({
    "1.35, 0:2.2, 0:2.2, 0.01",
    "0, -3:3, -3:3, 0.01",
    "1, 0:pi, 0:3.15, 0.01",
    "5, 0:2.2, 0:10, 0.1",
    "1e-6, 0:2.2, 0:2e-6, 1e-8",
    "4700, 1:1, 0:10000, 100",
    "-1.4, , -3:0, 0.01",
    "0, , -1:1, 0.01",
    "1e290, , 0:2e290, 1e288"
  })
  void theScaleSuitsTheValue(String value, String own, String range, String step) {
    assertThat(
            SliderScale.of(
                Rational.parse(value), Optional.ofNullable(own).map(SliderScaleTest::range)))
        .isEqualTo(new SliderScale(range(range), Rational.parse(step)));
  }

  @ParameterizedTest
  @CsvSource({
    "1.354, 1, 1.364",
    "0.3, -0.1, 0.299",
    "2, 10, 2.1",
    "1.7:1.71, 1, 1.71:1.72",
    "pi/3, 1, 1.05",
    "pi/3, -1, 1.04",
    "-1/3, 0.1, -0.333"
  })
  void stepsGiveExactShortDecimals(String value, String steps, String expected) {
    assertThat(TO_TWO.stepped(value(value), Rational.parse(steps)).written()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"1.354, 57, 0.57", "pi/3, 200, 2", "1.7:1.704, 100, 1:1.004"})
  void aDragMovesAValueToAPositionAndARangeAsAWhole(String value, int position, String expected) {
    assertThat(TO_TWO.moved(value(value), position).written()).isEqualTo(expected);
  }

  @Test
  void aStepPastTheEndMovesTheRangeAndKeepsTheStep() {
    assertThat(TO_TWO.reaching(Rational.of(2))).isEqualTo(TO_TWO);
    assertThat(TO_TWO.reaching(Rational.parse("-0.001")))
        .isEqualTo(new SliderScale(range("-1:1"), Rational.parse("0.01")));
  }

  private static Assignment value(String text) {
    return Assignment.parse("a=" + text);
  }

  private static Interval range(String text) {
    return value(text).range();
  }
}
