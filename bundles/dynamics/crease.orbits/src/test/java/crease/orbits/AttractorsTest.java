package crease.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crease.exact.HalfPlane;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttractorsTest {
  private static final HalfPlane BELOW_A_QUARTER = HalfPlane.of(0, -4, 1);

  private static List<Orbit> find(PiecewiseMap map) {
    return Attractors.of(RoundedMap.fitted(map), List.of(), Attractors.Effort.THOROUGH).all();
  }

  private static List<Orbit> find(String normalForm) {
    return find(Maps.form(normalForm).map());
  }

  @ParameterizedTest
  @CsvSource({
    "1.35 0.2 -1.4 2 1, CHAOTIC",
    // Tents, whose every cycle is unstable, in bands too narrow for doubles.
    "1.001 0 -1.001 0 1, CHAOTIC",
    "1.00001 0 -1.00001 0 1, CHAOTIC",
    "2 0 -2 0 1, CHAOTIC",
    "1.7 1.12 -1 -1.12 0, COLLAPSES",
    "0.5 0.1 -0.5 0.1 0, CYCLE",
    "0.3 1 0.3 1 1, REGULAR"
  })
  void orbitsHaveTheirTrueFate(String map, Orbit.Fate fate) {
    assertThat(find(map)).extracting(Orbit::fate).containsOnly(fate);
  }

  /** The Lozi attractor is destroyed where 2a + b = 4, and leaves a long transient. */
  @ParameterizedTest
  @CsvSource({"1.949, 1", "1.951, 0", "1.954, 0"})
  void aTransientIsFollowedUntilItEnds(String a, int attractors) {
    assertThat(find(a + " -0.1 -" + a + " -0.1 1")).hasSize(attractors);
  }

  @Test
  void aSpiralThatTakesMillionsOfStepsToHalveEndsAtItsFixedPoint() {
    assertThat(find(new PiecewiseMap(List.of(Maps.piece("0.3 1 1 -0.9999999 0 0")))))
        .extracting(orbit -> orbit.cycle().size())
        .containsExactly(1);
  }

  @Test
  void aSlowDriftEscapes() {
    assertThat(find(new PiecewiseMap(List.of(Maps.piece("1 0 1e-3 0 0.5 0"))))).isEmpty();
    assertThat(find(new PiecewiseMap(List.of(Maps.piece("1.00000001 0 1 0 0.5 0"))))).isEmpty();
  }

  @Test
  void aStableCycleIsFoundBesideChaos() {
    assertThat(find("0.7 0.3 -1.8 1.4 1"))
        .extracting(orbit -> orbit.fate() + " " + orbit.cycle().size())
        .containsExactlyInAnyOrder("CHAOTIC 0", "CYCLE 4");
  }

  @ParameterizedTest
  @CsvSource({
    "1000, 0, 1, 1",
    "30, -50, 1, 1",
    "0, 0, 1, 1e6",
    "1e12, 7, 1e3, 1e-9",
    "0, 1e40, 1e-40, 1e30"
  })
  void theLoziAttractorIsTheSameInAnyUnitsAndPlace(String x, String y, String across, String up) {
    Frame change =
        new Frame(
            Point.of(Rational.parse(x), Rational.parse(y)),
            Rational.parse(across),
            Rational.parse(up));
    RoundedMap map =
        RoundedMap.fitted(Maps.form("1.7 -0.5 -1.7 -0.5 1").map().inCoordinates(change.outward()));

    List<Orbit> found = Attractors.of(map, List.of(), Attractors.Effort.QUICK).all();

    assertThat(found).extracting(Orbit::fate).containsExactly(Orbit.Fate.CHAOTIC);
    // The attractor's right end is the first kink of the unstable manifold of R, at x = 1.34.
    assertThat(
            found.get(0).points(3000).stream()
                .mapToDouble(z -> change.inward(map.frame().exactly(z)).x())
                .max()
                .orElseThrow())
        .isBetween(1.3, 1.35);
  }

  /** An orbit of this baker's map is in the first piece for a quarter of its steps. */
  @Test
  void aTypicalOrbitAvoidsTheUnstableFixedPointAtTheOrigin() {
    RoundedMap baker =
        RoundedMap.fitted(
            new PiecewiseMap(
                List.of(
                    Maps.piece("0.2 0 0 0 4 0", BELOW_A_QUARTER),
                    Maps.piece("0.3 0 0.7 0 4/3 -1/3", BELOW_A_QUARTER.opposite()))));

    assertExponents(
        baker, (Math.log(4) + 3 * Math.log(4 / 3.0)) / 4, (Math.log(0.2) + 3 * Math.log(0.3)) / 4);
    assertThat(Lyapunov.run(baker, Optional.of(Point.ORIGIN), 100, 1000).landing())
        .contains(Landing.UNSTABLE_CYCLE);
  }

  /** Doubling uses up the bits of a double, and leaves every orbit on the line y = 0. */
  @Test
  void norDoesRoundingDropItOnOne() {
    HalfPlane below = HalfPlane.of(0, -2, 1);
    RoundedMap baker =
        Maps.of(
            Maps.piece("0.1 0 0 0 2 0", below), Maps.piece("0.4 0 0.5 0 2 -1", below.opposite()));

    assertExponents(baker, Math.log(2), Math.log(0.2));
  }

  /** Two tents side by side keep the diagonal, and orbits beside it leave it. */
  @Test
  void anOrbitOnAnInvariantLineIsToldOf() {
    List<Piece> pieces = new ArrayList<>();
    for (int s : List.of(-1, 1)) {
      for (int t : List.of(-1, 1)) {
        pieces.add(
            Maps.piece(
                -1.7 * s + " 0 1 0 " + -1.7 * t + " 1",
                HalfPlane.of(s, 0, 0),
                HalfPlane.of(0, t, 0)));
      }
    }
    RoundedMap tents = RoundedMap.fitted(new PiecewiseMap(pieces));

    assertThat(Lyapunov.run(tents, Optional.of(Point.ORIGIN), 100, 1000).landing())
        .contains(Landing.INVARIANT_LINE);
    assertThat(Lyapunov.run(tents, Optional.of(Point.of(1, 2, 7)), 100, 1000).landing()).isEmpty();
    assertThat(
            Lyapunov.run(Maps.rounded("1.7 0 -1.7 0 1"), Optional.of(Point.ORIGIN), 100, 1000)
                .landing())
        .isEmpty();
  }

  private static void assertExponents(RoundedMap map, double largest, double smallest) {
    Lyapunov.Run run = Lyapunov.run(map, Optional.empty(), 1000, 500_000);
    Estimate.Bounded estimate = (Estimate.Bounded) run.estimate();

    assertThat(estimate.largest().value()).isCloseTo(largest, within(0.004));
    assertThat(estimate.smallest().value()).isCloseTo(smallest, within(0.004));
    assertThat(run.plan().of(map)).isEqualTo(estimate);
  }
}
