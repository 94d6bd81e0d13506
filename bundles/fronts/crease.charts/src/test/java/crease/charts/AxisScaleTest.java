package crease.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.figure.Extent;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;

class AxisScaleTest {
  @Test
  void valuesAreShortDecimalsAtAnyScale() {
    assertThat(scale(0, 3).valueAt(1.0 / 9)).hasToString("0.333");
    assertThat(scale(0, 3e-9).valueAt(1.0 / 9)).isEqualTo(Rational.parse("3.33e-10"));
    assertThat(scale(-3000, 3000).between(0.75, 0.25).orElseThrow()).hasToString("-1500:1500");
  }

  @Test
  void anAxisOfDistancesFromAnOriginReadsTheParameterItself() {
    Interval narrow = range("1.7:1.700001");
    AxisScale scale = AxisScale.of(ParameterAxis.of("a", narrow, narrow).axis());

    assertThat(scale.name()).isEqualTo("a");
    assertThat(scale.valueAt(0.5)).hasToString("1.7000005");
    assertThat(scale.showing(range("1.6:1.8")).valueAt(0.25)).hasToString("1.65");
  }

  @Test
  void logarithmicAxesReadTheirPowers() {
    LogAxis stock = new LogAxis("n");
    stock.setRange(1, 10_000);
    AxisScale own = AxisScale.of(HouseStyle.logarithmAxis("n", new Range(0, 4)));

    assertThat(own.valueAt(0.5)).hasToString("100");
    assertThat(AxisScale.of(stock).valueAt(0.75)).hasToString("1000");
    assertThatThrownBy(() -> own.showing(range("0:1"))).hasMessageContaining("must be positive");
  }

  @Test
  void anInvertedAxisStartsAtItsHighEnd() {
    NumberAxis axis = new NumberAxis();
    axis.setRange(0, 8);
    axis.setInverted(true);

    assertThat(AxisScale.of(axis).showing(range("2:6")).valueAt(0.25)).hasToString("5");
  }

  @Test
  void zoomingEndsBeforeDoublesDo() {
    assertThat(scale(1, 1 + 1e-9).between(0.5, 0.51)).isEmpty();
    assertThat(scale(-1e279, 1e279).between(-100, 100)).isEmpty();
  }

  private static AxisScale scale(double low, double high) {
    return AxisScale.of(HouseStyle.axis("$x$", new Range(low, high)));
  }

  private static Interval range(String text) {
    return Extent.parse(text).across();
  }
}
