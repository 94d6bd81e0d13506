package crease.charts.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.jfree.data.Range;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TicksTest {
  @ParameterizedTest
  @CsvSource({
    "DECIMAL, -0.25, 0.35, −0.2 0 0.2",
    "DECIMAL, 0, 4.5e9, 0 2×10⁹ 4×10⁹",
    "DECIMAL, -1.5e-12, 1.5e-12, −1×10⁻¹² 0 10⁻¹²",
    "ANGLE, 0, 3.2, 0 π/4 π/2 3π/4 π",
    "ANGLE, 0.95, 1.25, 1 1.1 1.2",
    "LOGARITHM, -1.5, 1.2, 0.1 1 10"
  })
  void marksRoundValues(Ticks ticks, double from, double to, String labels) {
    assertThat(ticks.within(new Range(from, to), 4))
        .extracting(Ticks.Tick::label)
        .containsExactly(labels.split(" "));
  }
}
