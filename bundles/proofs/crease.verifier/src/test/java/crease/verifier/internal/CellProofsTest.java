package crease.verifier.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.AffineMap;
import crease.exact.Matrix;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.PiecewiseMap;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The cell method against exponents that are known by hand, or were computed apart from it. */
class CellProofsTest {
  private static final ProofOptions CELLS = ProofOptions.defaults().withMethod("cells");

  private static ProofResult refined(Problem problem) {
    return Provers.ALL.prove(problem, CELLS.withRefinement());
  }

  private static double bound(ProofResult result) {
    assertThat(result.reason()).isEmpty();
    return Provers.number(result, "exponentBound");
  }

  @ParameterizedTest
  @CsvSource({"1.35 0.2 0 2, 0.21", "1.35 0.2 -1.4 2, 0.31", "1.7 -0.5 -1.7 -0.5, 0.278"})
  void refinementReachesTheKnownBounds(String point, double least) {
    assertThat(bound(refined(Provers.bcnf(point)))).isGreaterThan(least);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "-1", "1e-300", "1e300", "0.99:1.01"})
  void theTentMapsExponentIsTheLogarithmOfItsSlope(String mu) {
    String slopes = mu.equals("-1") ? "-1.5 0 1.5 0 " : "1.5 0 -1.5 0 ";
    assertThat(bound(refined(Provers.bcnf(slopes + mu))))
        .isBetween(Math.log(1.5) - 1e-6, Math.log(1.5));
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "1e-12, 0", "1e12, 0", "1, 1e30", "1e6, -1e9"})
  void theLoziMapReachesItsSlowestCycleInAnyCoordinates(String stretch, String place) {
    Rational shift = Rational.parse(place);
    AffineMap change =
        AffineMap.of(
            new Matrix(Rational.ONE, Rational.ZERO, Rational.ZERO, Rational.parse(stretch)),
            new Vector(shift, shift));
    PiecewiseMap lozi = Provers.bcnf("1.7 -0.5 -1.7 -0.5").maps().single().orElseThrow();
    // The cycle LR has the trace -1.89 and the determinant 1/4.
    double exponent = Math.log((1.89 + Math.sqrt(1.89 * 1.89 - 1)) / 2) / 2;
    assertThat(bound(refined(Provers.problem(lozi.inCoordinates(change)))))
        .isBetween(exponent - 1e-4, exponent);
  }

  @Test
  void aLongStayInAContractingPieceGetsLongWordsOfItsOwn() {
    // An orbit climbs from -999 to 0 in at most 44 steps, and 1000 times 0.9^44 is above 1.
    assertThat(bound(Provers.ALL.prove(Provers.bcnf("0.9 0 -1000 0"), CELLS)))
        .isBetween(0.0, Math.log(1000 * Math.pow(0.9, 43)) / 44);
  }

  @Test
  void aBoxIsProvedAtOnce() {
    Problem box = Provers.bcnf("1.34:1.36 0.19:0.21 -1.41:-1.39 1.99:2.01");
    Proof proof = Provers.ALL.prove(box, ProofOptions.defaults()).proof().orElseThrow();
    assertThat(proof.statement()).startsWith("Let f be any map in the box");
    assertThat(proof.certificate().orElseThrow().parameters()).isEqualTo(box.box().ranges());
  }

  @ParameterizedTest
  @CsvSource({
    "1.35 0.2 -0.7 2, stable cycle",
    "1.1 0.4 0.4 2, stable cycle",
    "3 0.2 -3 2, 24 escaped",
    "1.35 0.2 -1.4 2 0, no chaotic attractor was seen",
    "1.35 0.2 -1.4 2 -1:1, in the middle of the box",
    "0:2.7 0.2 -1.4 2, try a smaller box"
  })
  void whereChaosFailsTheReasonIsGiven(String point, String reason) {
    ProofResult result = Provers.ALL.prove(Provers.bcnf(point), ProofOptions.defaults());
    assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(result.reason().orElseThrow()).contains(reason);
  }

  /**
   * Every 25th row of the tables in docs/reference/performance.md, less three wide ones not proved.
   */
  @ParameterizedTest
  @CsvFileSource(
      resources = {"/chaotic-slice.csv", "/chaotic-lozi.csv", "/chaotic-wide.csv"},
      numLinesToSkip = 1)
  void provesChaoticPointsWithABoundBelowTheirEstimate(
      String tauL, String deltaL, String tauR, String deltaR, double estimate) {
    Problem problem = Provers.bcnf(String.join(" ", tauL, deltaL, tauR, deltaR));
    assertThat(bound(Provers.ALL.prove(problem, CELLS))).isBetween(0.0, estimate + 0.005);
  }
}
