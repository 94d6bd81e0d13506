package crease.cones.internal;

import static crease.cones.internal.Graphs.edge;
import static crease.cones.internal.Graphs.outcome;
import static crease.cones.internal.Graphs.rate;
import static org.assertj.core.api.Assertions.assertThat;

import crease.proof.ConeOutcome;
import crease.proof.ConeStrategy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The best rate is the square root of the slowest cycle's determinant per step. */
class AreaStrategyTest {
  private static final ConeStrategy AREA = new AreaStrategy();

  @ParameterizedTest
  @CsvSource({"0 -2 2 0, 1, 2", "0 2 2 0, 1, 2", "0 -8 8 0, 3, 2", "3 -4 4 3, 1, 5"})
  void aLoopGrowsByTheRootOfItsDeterminant(String matrix, int steps, double rate) {
    assertThat(rate(AREA, edge(0, 0, steps, matrix))).isBetween(rate - 1e-6, rate);
  }

  @Test
  void weightsCarryGrowthOverAnEdgeThatContracts() {
    assertThat(rate(AREA, edge(0, 1, 1, "8 0 0 8"), edge(1, 0, 1, "0.5 0 0 0.5")))
        .isBetween(1.999, 2.0);
  }

  @Test
  void theCycleThatContractsIsNamed() {
    String grows = "2 0 0 2";
    ConeOutcome outcome =
        outcome(AREA, edge(0, 1, 1, grows), edge(1, 0, 1, grows), edge(1, 1, 1, "1 0 0 0.9"));
    assertThat(outcome).isInstanceOf(ConeOutcome.Stopped.class);
    assertThat(outcome.weakNodes()).containsExactly(1);
  }

  @Test
  void aBoxOfExpandingCornersMayHoldTheZeroMatrix() {
    assertThat(outcome(AREA, edge(0, 0, 1, "2 0 0 2", "-2 0 0 -2")))
        .isInstanceOf(ConeOutcome.Hopeless.class);
  }

  @Test
  void matricesThatKeepAreaAreHopeless() {
    assertThat(outcome(AREA, edge(0, 0, 1, "2 1 1 1"))).isInstanceOf(ConeOutcome.Hopeless.class);
  }
}
