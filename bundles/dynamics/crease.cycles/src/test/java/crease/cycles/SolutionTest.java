package crease.cycles;

import static org.assertj.core.api.Assertions.assertThat;

import crease.cycles.Cycle.Border;
import crease.cycles.Degenerate.Extent;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.PiecewiseMap;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolutionTest {
  private static Solution solve(PiecewiseMap map, String word) {
    return Solution.of(map, Maps.word(word));
  }

  @Test
  void findsTheStableCycleOfThePaper() {
    PiecewiseMap map = Maps.bcnf("1.35 0.2 -0.7 2 1");
    Cycle cycle = (Cycle) solve(map, "LLLRR");

    assertThat(cycle.isStable()).isTrue();
    assertThat(cycle.multipliers().determinant()).isEqualTo(Rational.parse("0.032"));
    List<Point> points = cycle.points();
    for (int i = 0; i < 5; i++) {
      assertThat(map.apply(points.get(i))).isEqualTo(points.get((i + 1) % 5));
    }
  }

  @Test
  void givesARepeatedWordItsLeastPeriod() {
    Cycle cycle = (Cycle) solve(Maps.bcnf("2 0 -2 0 1"), "RRR");

    assertThat(cycle.points()).containsExactly(Point.of(1, 0, 3));
    assertThat(cycle.multipliers().trace()).isEqualTo(Rational.of(-2));
    assertThat(cycle.stability()).isEqualTo(Stability.SADDLE);
  }

  @Test
  void rejectsASolutionOnTheWrongSide() {
    assertThat(solve(Maps.bcnf("0.5 0 -2 0 1"), "L")).isInstanceOf(Solution.Inadmissible.class);
  }

  @ParameterizedTest
  @CsvSource({
    "0.5 0 -0.9 0, KINK, STABLE",
    "0.5 0 2 0, KINK, UNDECIDED",
    "0.5 0 0.5 1, JUMP, UNDECIDED"
  })
  void doesNotTrustOneSideOfABorder(String map, Border border, Stability stability) {
    Cycle origin = (Cycle) solve(Maps.onLine(map), "L");

    assertThat(origin.multipliers().stability()).isEqualTo(Stability.STABLE);
    assertThat(origin.border()).isEqualTo(border);
    assertThat(origin.stability()).isEqualTo(stability);
  }

  @Test
  void doesNotTrustBothSidesOfABorderTakenAlone() {
    // Both matrices have their eigenvalues inside the circle; their product has the trace -3.24.
    assertThat(((Cycle) solve(Maps.bcnf("1.2 0.9 -1.2 0.9 0"), "L")).isStable()).isFalse();
  }

  @Test
  void rejectsAWalkThatLeavesAJumpInTwoWays() {
    // L fixes 0, and R sends 0 to 1 and 1 to 0.
    assertThat(solve(Maps.onLine("0.5 0 -1 1"), "LRR")).isInstanceOf(Solution.Inadmissible.class);
  }

  @ParameterizedTest
  @CsvSource({
    "1.2 0.2 -2 2 1, L, NONE",
    "1.2 0.2 -2 2 0, L, SEGMENT",
    "1.2 0.2 -2 2 0, LL, NONE",
    "2 0 -1 0 1, RR, SEGMENT",
    "2 0 0 1 1, RRRR, AREA"
  })
  void saysHowManyCyclesADegenerateWordHas(String map, String word, Extent extent) {
    Degenerate degenerate = (Degenerate) solve(Maps.bcnf(map), word);

    assertThat(degenerate.extent()).isEqualTo(extent);
    assertThat(degenerate.example().map(Cycle::period))
        .isEqualTo(extent == Extent.NONE ? Optional.empty() : Optional.of(word.length()));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, STABLE, 0, 0",
    "1, 0.5, STABLE, 0.5+0.5i, 0.5-0.5i",
    "0, 1, NONHYPERBOLIC, 0+1i, 0-1i",
    "-1.5, 0.5, NONHYPERBOLIC, -1, -0.5",
    "2.5, 1, SADDLE, 2, 0.5",
    "-1, -6, REPELLING, -3, 2",
    "5, 6, REPELLING, 3, 2"
  })
  void placesTheMultipliers(
      String trace, String determinant, Stability stability, String first, String second) {
    Multipliers multipliers = new Multipliers(Rational.parse(trace), Rational.parse(determinant));

    assertThat(multipliers.stability()).isEqualTo(stability);
    assertThat(multipliers.roots())
        .map(Multipliers.Root::toShortString)
        .containsExactly(first, second);
  }

  @Test
  void turnsAWordToItsLeastRotation() {
    assertThat(Maps.word("RLLRL").leastRotation()).isEqualTo(Maps.word("LLRLR"));
  }
}
