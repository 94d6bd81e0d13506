package crease.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import crease.base.BadInputException;
import crease.exact.Point;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LyapunovTest {
  private static final Lyapunov USUAL = new Lyapunov(Point.ORIGIN, 1000, 1_000_000);
  private static final Lyapunov SHORT = new Lyapunov(Point.ORIGIN, 1000, 10_000);

  @ParameterizedTest
  @ValueSource(longs = {1, 7, 21, 4097})
  void aLinearMapHasTheLogarithmsOfItsEigenvalues(long steps) {
    RoundedMap map = Maps.of(Maps.piece("0.25 1 1 0 -0.5 1"));
    Estimate.Bounded orbit = bounded(new Lyapunov(Point.ORIGIN, 1000, steps), map);
    assertThat(orbit.largest().value()).isCloseTo(Math.log(0.5), within(1e-12));
    assertThat(orbit.smallest().value()).isCloseTo(Math.log(0.25), within(1e-12));
    assertThat(orbit.largest().standardError().isPresent()).isEqualTo(steps > 1);
  }

  /** The map x' = x + 1 counts the steps; so few of them are no drift. */
  @ParameterizedTest
  @ValueSource(longs = {1, 7, 20, 39, 999})
  void takesExactlyTheStepsAskedFor(long steps) {
    RoundedMap counter = Maps.of(Maps.piece("1 0 1 0 1 0"));
    assertThat(bounded(new Lyapunov(Point.of(3, 0), 5, steps), counter).x())
        .isEqualTo(8.0 + (double) steps);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 7, 1_000_000})
  void aTentMapHasTheLogarithmOfItsSlopeAndMinusInfinity(long steps) {
    Estimate.Bounded orbit =
        bounded(new Lyapunov(Point.ORIGIN, 1000, steps), Maps.rounded("1.5 0 -1.5 0 1"));
    assertThat(orbit.largest().value()).isCloseTo(Math.log(1.5), within(1e-12));
    assertThat(orbit.smallest())
        .isEqualTo(new Estimate.Exponent(Double.NEGATIVE_INFINITY, OptionalDouble.empty()));
  }

  @Test
  void aFlatPieceGivesMinusInfinityTwiceUnlessOnlyTheTransientMeetsIt() {
    assertThat(bounded(SHORT, Maps.rounded("0 0 -2 0 1")).largest().value())
        .isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(bounded(SHORT, Maps.rounded("0 0 0.5 0 1")).largest().value())
        .isCloseTo(Math.log(0.5), within(1e-12));
  }

  /** The orbit 0, 1, 0, ... stretches by 2 and by 1 in turn, so each batch of one step is known. */
  @Test
  void theStandardErrorIsThatOfTheBatchMeans() {
    Estimate.Exponent exponent =
        bounded(new Lyapunov(Point.ORIGIN, 2, 4), Maps.rounded("2 0 -1 0 1")).largest();
    assertThat(exponent.value()).isCloseTo(Math.log(2) / 2, within(1e-15));
    assertThat(exponent.standardError().orElseThrow())
        .isCloseTo(Math.log(2) / Math.sqrt(12), within(1e-15));
  }

  @ParameterizedTest
  @CsvSource({"1.7 -0.5 -1.7 -0.5 1, 0.4702, -1.1634", "1.35 0.2 0 2 1, 0.2667, -1.0037"})
  void findsTheKnownExponentsOfChaoticAttractors(String map, double largest, double smallest) {
    Estimate.Bounded orbit = bounded(USUAL, Maps.rounded(map));
    assertThat(orbit.largest().value()).isCloseTo(largest, within(1e-3));
    assertThat(orbit.smallest().value()).isCloseTo(smallest, within(1e-3));
    assertThat(orbit.largest().standardError().orElseThrow()).isBetween(1e-5, 1e-3);
  }

  /** LLLRR has the determinant 0.2^3 2^2, and complex multipliers. */
  @Test
  void aStableFocusSharesItsContraction() {
    Estimate.Bounded orbit = bounded(USUAL, Maps.rounded("1.35 0.2 -0.7 2 1"));
    assertThat(orbit.largest().value()).isCloseTo(Math.log(0.032) / 10, within(1e-5));
    assertThat(orbit.smallest().value())
        .isCloseTo(Math.log(0.032) / 10, within(1e-5))
        .isLessThanOrEqualTo(orbit.largest().value());
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e9", "1e-300"})
  void theSizeOfMuChangesNoBit(String mu) {
    assertThat(SHORT.of(Maps.rounded("1.35 0.2 0 2 " + mu)))
        .isEqualTo(bounded(SHORT, Maps.rounded("1.35 0.2 0 2 1")));
  }

  /** The last two only drift away, with a multiplier of 1 and just above. */
  @ParameterizedTest
  @ValueSource(
      strings = {"3 0.2 -3 2 1", "1e300 1 1e300 1 1", "0.5 0 1.2 0.2 1", "0.5 0 1.0001 0 1"})
  void anOrbitThatEscapesHasNoNumber(String map) {
    assertThat(SHORT.of(Maps.rounded(map))).isEqualTo(new Estimate.Diverged());
  }

  @Test
  void aSlowApproachToAFarFixedPointIsNoEscape() {
    assertThat(bounded(SHORT, Maps.rounded("0.5 0 0.9999 0 1")).largest().value())
        .isCloseTo(Math.log(0.9999), within(1e-12));
  }

  @Test
  void aTangentVectorSurvivesHugeAndTinyFactors() {
    Estimate.Bounded orbit = bounded(SHORT, Maps.of(Maps.piece("1e300 0 0 0 1e-300 0")));
    assertThat(orbit.largest().value()).isCloseTo(300 * Math.log(10), within(1e-9));
    assertThat(orbit.smallest().value()).isCloseTo(-300 * Math.log(10), within(1e-9));
  }

  @Test
  void refusesWhatDoublesCannotHold() {
    RoundedMap map = Maps.rounded("10000000000e300 0 0 0 1");
    assertThatThrownBy(() -> SHORT.of(map)).isInstanceOf(BadInputException.class);
  }

  private static Estimate.Bounded bounded(Lyapunov plan, RoundedMap map) {
    return (Estimate.Bounded) plan.of(map);
  }
}
