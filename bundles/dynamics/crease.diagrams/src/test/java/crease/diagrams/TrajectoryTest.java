package crease.diagrams;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Point;
import java.util.List;
import org.junit.jupiter.api.Test;

class TrajectoryTest {
  @Test
  void itKeepsTheStepsAfterThoseDropped() {
    Trajectory orbit =
        Trajectory.of(
            Families.SWITCH, Families.point(Families.SWITCH, "p=3"), Point.of(-8, 8), 1, 2);

    assertThat(orbit.rows())
        .containsExactly(
            List.of("1", "-2.0", "4.0", "L"),
            List.of("2", "1.0", "2.0", "R"),
            List.of("3", "4.5", "1.0", "R"));
    assertThat(orbit.divergedAt()).isEmpty();
  }

  /** From 0, x is 2^n - 1, which first passes 1e12 at n = 40. */
  @Test
  void itEndsWhereItDiverges() {
    Trajectory orbit =
        Trajectory.of(
            Families.RECIPROCAL,
            Families.point(Families.RECIPROCAL, "p=1/2"),
            Point.ORIGIN,
            0,
            100);

    assertThat(orbit.divergedAt()).hasValue(40);
    assertThat(orbit.steps()).hasSize(40);
  }
}
