package crease.orbits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class TailTest {
  private static final RoundedMap PERIOD_FIVE = Maps.rounded("1.35 0.2 -0.7 2 1");

  /** The origin goes to (1, 0), and then to (0.3, -2). */
  @Test
  void justTheStepsAskedForAreDropped() {
    Tail tail = Tail.from(PERIOD_FIVE, Position.ORIGIN, 1, 3).orElseThrow();

    assertThat(tail.period()).isEmpty();
    assertThat(tail.points())
        .hasSize(3)
        .first()
        .matches(z -> z.isNear(new Position(0.3, -2), 1e-12));
  }

  @Test
  void aPeriodIsGivenOnlyForAStableCycle() {
    assertThat(Tail.search(PERIOD_FIVE, List.of(), 5000, 500))
        .hasSizeGreaterThan(1)
        .allMatch(tail -> tail.period().equals(OptionalInt.of(5)) && tail.points().size() == 5);
    assertThat(
            Tail.from(Maps.rounded("1.001 0 -1.001 0 1"), Position.ORIGIN, 5000, 500)
                .orElseThrow()
                .period())
        .isEmpty();
    assertThat(Tail.search(Maps.rounded("3 0.2 -3 2 1"), List.of(), 5000, 500)).isEmpty();
  }
}
