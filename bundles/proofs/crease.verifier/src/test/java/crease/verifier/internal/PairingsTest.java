package crease.verifier.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.proof.ConeOutcome;
import crease.proof.ConeStrategy;
import crease.proof.MatrixGraph;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Prover;
import org.junit.jupiter.api.Test;

/** Any cone strategy meets any method, and no pair depends on another. */
class PairingsTest {
  private static final ProofOptions AUTO = ProofOptions.defaults();
  private static final Problem CHAOTIC = Provers.bcnf("1.35 0.2 -1.4 2");

  private record Broken(String name, String description, int rank) implements ConeStrategy {
    @Override
    public ConeOutcome propose(MatrixGraph graph, ProofOptions options) {
      throw new IllegalStateException("out of order");
    }
  }

  @Test
  void aConeFieldOnTheInducedMapCountsEachWordsOwnSteps() {
    ProofOptions options = AUTO.withMethod("induced").withCone("cone-field").withRefinement();
    ProofResult result = Provers.ALL.prove(Provers.bcnf("1.35 0.2 0 2"), options);
    // The best bound over all orbits is 0.2112 to four places.
    assertThat(Provers.number(result, "exponentBound")).isBetween(0.21, 0.21125);
  }

  @Test
  void oneConeForAllCellsYieldsACertificate() {
    ProofOptions options = AUTO.withMethod("cells").withCone("fixed-points");
    Proof proof =
        Provers.ALL.prove(Provers.bcnf("1.8 0.2 -1.8 0.2"), options).proof().orElseThrow();
    assertThat(proof.certificate()).isPresent();
    // The fixed point in R has the trace -1.8 and the determinant 0.2.
    assertThat(proof.exponentBound().doubleValue()).isBetween(0.0, Math.log(0.9 + Math.sqrt(0.61)));
  }

  @Test
  void aCertificateRulesOutTheInducedMap() {
    assertThat(Provers.ALL.prove(CHAOTIC, AUTO).fields()).containsEntry("method", "induced");
    assertThat(Provers.ALL.prove(CHAOTIC, AUTO.withCertificate()).fields())
        .containsEntry("method", "cells");
  }

  @Test
  void autoTriesConeStrategiesThatAreNotTheMethodsOwn() {
    Prover prover =
        Provers.of(Provers.INDUCED, new Broken("fixed-points", "", 0), Provers.CONE_FIELD);
    assertThat(prover.prove(CHAOTIC, AUTO).fields()).containsEntry("cone", "cone-field");
  }

  @Test
  void aStrategyThatThrowsClosesNoOtherLane() {
    Prover prover = Provers.of(Provers.CELLS, new Broken("broken", "", 0), Provers.FIXED_POINTS);
    assertThat(prover.prove(Provers.bcnf("1.8 0.2 -1.8 0.2"), AUTO).fields())
        .containsEntry("cone", "fixed-points");
  }

  @Test
  void areasAreTriedOnlyWhereTheyMayGrow() {
    Prover prover = Provers.of(Provers.CELLS, Provers.CONE_FIELD, Provers.AREA);
    ProofOptions once = AUTO.withBudget("max-regions", 1);
    // With a determinant of 0 on the left, all areas vanish.
    assertThat(prover.prove(Provers.bcnf("0.9 0 -1000 0.5"), once).reason().orElseThrow())
        .doesNotContain("with area");
    // This attractor fills an area.
    assertThat(prover.prove(Provers.bcnf("-0.38759 -0.79587 2.45725 1.81291"), AUTO).fields())
        .containsEntry("cone", "area");
  }

  @Test
  void areasGetNoMoreRoundsThanMaxRegions() {
    Prover prover = Provers.of(Provers.CELLS, Provers.CONE_FIELD, Provers.AREA);
    ProofOptions few = AUTO.withBudget("max-regions", 3);
    // Areas are not seen to shrink along this attractor, and yet cells do not show them to grow.
    assertThat(
            prover
                .prove(Provers.bcnf("-2.90423 -0.85202 -1.04212 1.01672"), few)
                .reason()
                .orElseThrow())
        .endsWith("areas were not found to grow along every cycle within --max-regions 3");
  }

  @Test
  void everyLaneGivesItsReason() {
    Prover prover = Provers.of(Provers.CELLS, new Broken("cone-field", "", 0), Provers.AREA);
    assertThat(prover.prove(Provers.bcnf("1.8 0.2 -1.8 0.2"), AUTO).reason().orElseThrow())
        .contains("out of order", "with area, no determinant exceeds 1");
  }
}
