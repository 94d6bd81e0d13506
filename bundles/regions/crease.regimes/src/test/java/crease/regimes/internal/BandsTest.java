package crease.regimes.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.maps.internal.LoziFamily;
import crease.model.MapFamily;
import crease.sweep.Grid;
import crease.sweep.Meter;
import crease.sweep.Readings;
import crease.sweep.Run;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandsTest {
  /** A tent map has 2^k bands where 2^(k+1) is the first power of its slope to exceed 2. */
  @Test
  void theBandsOfTentMapsMergeAtTheRootsOfTwo() {
    MapFamily tent = new MeasuresTest.Written("x' = 1 - a*abs(x)");
    for (int bands = 1; bands <= 8; bands *= 2) {
      double merging = Math.pow(2, 0.5 / bands);
      assertThat(at(tent, "a=" + (merging + 0.002))).isEqualTo("positive-exponent " + bands);
      assertThat(at(tent, "a=" + (merging - 0.002))).isEqualTo("positive-exponent " + 2 * bands);
    }
  }

  @Test
  void theLoziMapHasFourBandsWhereThatManyAreProved() {
    assertThat(at(new LoziFamily(), "a=1.2 b=0.1")).isEqualTo("positive-exponent 4");
    assertThat(at(new LoziFamily(), "a=1.7 b=0.5")).isEqualTo("positive-exponent 1");
  }

  /**
   * The logistic map's two bands merge at 3.67857, and it has three late in the window of period 3.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '"',
      value = {
        "x' = a*x*(1 - x) @ 3.675 @ positive-exponent 2",
        "x' = a*x*(1 - x) @ 3.682 @ positive-exponent 1",
        "x' = a*x*(1 - x) @ 3.853 @ positive-exponent 3",
        "x' = a*x*(1 - x) @ 3.83 @ regular",
        "x' = a*x*(1 - x) @ 5 @ diverged",
        "x' = mod(x + sqrt(a), 1) @ 2 @ regular",
        "x' = log(x) - a @ 1 @ undefined",
        "x' = 1e6 - a*abs(x); y' = y/2 + 1e-12*x; z' = z/3 + 5 @ 1.1 @ positive-exponent 4"
      })
  void takesAnyMap(String formulas, String a, String expected) {
    assertThat(at(new MeasuresTest.Written(formulas), "a=" + a)).isEqualTo(expected);
  }

  private static String at(MapFamily family, String point) {
    Meter meter = new BandsMeasure().meter(family, Map.of());
    Grid grid = Grid.parse(family, List.of(point.split(" ", -1)));
    Readings readings = new Readings(new Run(grid, 0, 1), meter.columns());
    meter.measure(readings);
    String bands = meter.columns().get(0).text(readings.values("bands")[0]);
    return (meter.outcome().text(readings.outcomes()[0]) + " " + bands).strip();
  }
}
