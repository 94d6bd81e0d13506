package crease.verifier.internal;

import static crease.verifier.internal.LyingStrategiesTest.assertRefused;
import static crease.verifier.internal.LyingStrategiesTest.claim;
import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.AreaGauge;
import crease.certificate.Cell;
import crease.certificate.ConeGauge;
import crease.certificate.Gauge;
import crease.exact.Rational;
import crease.proof.CellRegion;
import crease.proof.Growth;
import crease.proof.NodeGrowth;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.ProofOptions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lies about cells, and about cones or weights for each node. None may become a proof. */
class LyingCellsTest {
  private static final Problem TENT = Provers.bcnf("1.5 0 -1.5 0");
  private static final Proof TRUTH = proof(TENT, "cells");
  private static final CellRegion CELLS = (CellRegion) TRUTH.region();

  private static Proof proof(Problem problem, String method) {
    ProofOptions options = ProofOptions.defaults().withMethod(method).withCone("cone-field");
    return Provers.ALL.prove(problem, options).proof().orElseThrow();
  }

  private static List<ConeGauge.Rays> rays(Proof proof) {
    return ((ConeGauge) ((NodeGrowth) proof.growth()).gauge()).rays();
  }

  private static Growth cones(String rate, List<ConeGauge.Rays> rays) {
    return new NodeGrowth(new ConeGauge(Rational.parse(rate), rays));
  }

  private static CellRegion linkedTo(int next) {
    return new CellRegion(
        CELLS.cells().stream()
            .map(cell -> new Cell(cell.piece(), cell.polygon(), List.of(next, next)))
            .toList());
  }

  @Test
  void theTruthIsAcceptedFromAnyoneButNotTheirBound() {
    assertThat(claim(TENT, CELLS, TRUTH.growth()).fields())
        .containsEntry("exponentBound", TRUTH.exponentBound());
  }

  @Test
  void aRateAboveTheSlopeOrNotAboveOne() {
    assertRefused(TENT, CELLS, cones("1.5000001", rays(TRUTH)), "less than the rate");
    assertRefused(TENT, CELLS, cones("1", rays(TRUTH)), "rate");
  }

  @Test
  void conesForTooFewCells() {
    assertRefused(TENT, CELLS, cones("1.1", rays(TRUTH).subList(0, 1)), "cell");
  }

  @Test
  void edgesThatAreHiddenOrLeadNowhere() {
    assertRefused(TENT, linkedTo(Cell.NONE), TRUTH.growth(), "condition 3");
    assertRefused(TENT, linkedTo(99), TRUTH.growth(), "the region was refused");
  }

  @Test
  void noCellsAtAll() {
    assertRefused(TENT, new CellRegion(List.of()), cones("2", List.of()), "condition 1");
  }

  @Test
  void theCellsOfOneMapForABoxAboutIt() {
    assertRefused(Provers.bcnf("1.5 0 -1.6:-1.5 0"), CELLS, TRUTH.growth(), "condition 3");
  }

  @Test
  void aRatePerWordGivenAsARatePerStep() {
    // Each word stretches by 2.78, but the slowest orbit grows by only exp(0.2112) = 1.2352 a step.
    Problem problem = Provers.bcnf("1.35 0.2 0 2");
    Proof induced = proof(problem, "induced");
    assertRefused(problem, induced.region(), cones("1.24", rays(induced)), "less than the rate");
  }

  @ParameterizedTest
  @CsvSource({"1, grows by less", "0, not positive", "-1, not positive"})
  void areaForAnInducedMapThatContractsIt(String weight, String why) {
    Problem problem = Provers.bcnf("1.35 0.2 0 2");
    Gauge area = new AreaGauge(Rational.parse("1.001"), List.of(Rational.parse(weight)));
    assertRefused(problem, proof(problem, "induced").region(), new NodeGrowth(area), why);
  }
}
