package crease.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumericMapTest {
  private static List<NumericOrbit> attractors(String text) {
    return new NumericAttractors(Maps.written(text), List.of(), Attractors.Effort.GLANCE, 0).all();
  }

  /** The logistic, Henon and tent maps in other units and places, and the range of x. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x' = 4*x*(1 - x)                                            | 0        | 1
          x' = 4*x - 4e-6*x^2                                         | 0        | 1e6
          x' = 2*min(x, 1e-9 - x)                                     | 0        | 1e-9
          x' = 1e6 + 4*(x - 1e6)*(1e6 + 1 - x)                        | 1e6      | 1000001
          x' = 1000 + mod(2*x, 1)                                     | 1000     | 1001
          x' = mod(2*x, 1); y' = (y + floor(2*x))/2                   | 0        | 1
          x' = 4*x*(1 - x/1e6); y' = 3.8*y*(1 - 1e9*y)                | 0        | 1e6
          x' = mod(1/x, 1)                                            | 0        | 1
          x' = 1e6 - 1.4e-6*x^2 + 1e15*y; y' = 0.3e-15*x              | -1.284e6 | 1.273e6
          x' = 501 - 1.4*(x - 500)^2 + y + 70; y' = 0.3*(x - 500) - 70 | 498.716  | 501.273
          """)
  void findsTheOneChaoticAttractorInAnyUnits(String text, double low, double high) {
    List<NumericOrbit> found = attractors(text);

    assertThat(found).extracting(NumericOrbit::fate).containsExactly(Orbit.Fate.CHAOTIC);
    double[] xs = found.get(0).points(5000).stream().mapToDouble(z -> z[0]).sorted().toArray();
    assertThat(xs[0]).isCloseTo(low, within((high - low) / 100));
    assertThat(xs[4999]).isCloseTo(high, within((high - low) / 100));
  }

  @ParameterizedTest
  @CsvSource({"2.5, 1", "3.2, 2", "3.5, 4", "3.83, 3", "2.98, 1"})
  void findsThePeriodsOfTheLogisticMap(String r, int period) {
    assertThat(attractors("x' = " + r + "*x*(1 - x)"))
        .singleElement()
        .satisfies(orbit -> assertThat(orbit.cycle()).hasSize(period));
  }

  @Test
  void tellsCoexistingSetsAndRotationsApart() {
    assertThat(attractors("x' = tanh(2*x)")).hasSize(2);
    assertThat(attractors("x' = mod(x + sqrt(2), 1)"))
        .extracting(NumericOrbit::fate)
        .containsExactly(Orbit.Fate.REGULAR);
  }

  @Test
  void jitterLeavesASwitchAlone() {
    NumericMap map = Maps.written("s' = if(s <= 0, 1, 0)");

    assertThat(new NumericOrbit(map, new double[] {0}, 0).points(4))
        .extracting(z -> z[0])
        .containsExactly(1.0, 0.0, 1.0, 0.0);
  }

  @Test
  void namesTheTermAndTheStepThatLeaveTheDomain() {
    NumericOrbit orbit = new NumericOrbit(Maps.written("x' = sqrt(x) - 3"), new double[] {4}, 0);

    assertThat(orbit.settle(1000)).isEqualTo(Orbit.Fate.UNDEFINED);
    assertThat(orbit.exit()).contains(new DomainExit(2, "sqrt(x) takes the root of -1"));
  }

  @Test
  void anOverflowIsAnEscapeThoughItMakesNoNumber() {
    Stepper stepper = Maps.written("x' = exp(x) - exp(2*x)").stepper();

    assertThat(stepper.step(new double[] {1000})).isEqualTo(Stepper.Outcome.ESCAPED);
  }
}
