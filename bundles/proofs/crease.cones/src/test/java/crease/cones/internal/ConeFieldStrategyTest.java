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

/** No rate can beat the slowest cycle's eigenvalue per step, and on these graphs it is reached. */
class ConeFieldStrategyTest {
  private static final ConeStrategy FIELD = new ConeFieldStrategy();

  @ParameterizedTest
  @CsvSource({
    "2 1 1 1, 2.618033989",
    "-2 -1 -1 -1, 2.618033989",
    "1 1 1 0, 1.618033989",
    "1.5 1 0 0, 1.5",
    "2 1e20 1e-20 1, 2.618033989",
    "2 1e-20 1e20 1, 2.618033989"
  })
  void aLoopGrowsByItsLargerEigenvalue(String matrix, double eigenvalue) {
    assertThat(rate(FIELD, edge(0, 0, 1, matrix))).isBetween(eigenvalue - 1e-3, eigenvalue);
  }

  @Test
  void anEdgeOfManyStepsSharesItsGrowthAmongThem() {
    assertThat(rate(FIELD, edge(0, 0, 3, "8 0 0 0.5"))).isBetween(1.999, 2.0);
  }

  @Test
  void weightsCarryGrowthOverAnEdgeThatContracts() {
    assertThat(rate(FIELD, edge(0, 1, 1, "8 0 0 0.1"), edge(1, 0, 1, "0.5 0 0 0.1")))
        .isBetween(1.999, 2.0);
  }

  @Test
  void conesTurnFromNodeToNode() {
    // The round trip is diag(9, 1), and at node 1 the unstable direction is vertical.
    assertThat(rate(FIELD, edge(0, 1, 1, "0 -1 9 0"), edge(1, 0, 1, "0 1 -1 0")))
        .isBetween(2.999, 3.0);
  }

  @Test
  void aBoxGrowsAsItsSlowestCorner() {
    assertThat(rate(FIELD, edge(0, 0, 1, "3 0 0 0.5", "2 0 0 0.5"))).isBetween(1.999, 2.0);
  }

  @Test
  void aBoxWhoseMiddleContractsHasNoCone() {
    assertThat(outcome(FIELD, edge(0, 0, 1, "2 0 0 0.5", "-2 0 0 0.5")))
        .isInstanceOf(ConeOutcome.Stopped.class);
  }

  @Test
  void aRotationHasNoCone() {
    assertThat(outcome(FIELD, edge(0, 0, 1, "1 -1 1 1"))).isInstanceOf(ConeOutcome.Stopped.class);
  }

  @Test
  void theCycleThatContractsIsNamed() {
    String grows = "2 0 0 0.1";
    ConeOutcome outcome =
        outcome(
            FIELD,
            edge(0, 0, 1, grows),
            edge(0, 1, 1, grows),
            edge(1, 0, 1, grows),
            edge(1, 1, 1, "0.9 0 0 0.1"));
    assertThat(outcome).isInstanceOf(ConeOutcome.Stopped.class);
    assertThat(outcome.weakNodes()).containsExactly(1);
  }
}
