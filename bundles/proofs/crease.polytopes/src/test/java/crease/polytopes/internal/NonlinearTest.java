package crease.polytopes.internal;

import static crease.polytopes.internal.Proofs.assertStoredProofHolds;
import static crease.polytopes.internal.Proofs.bound;
import static crease.polytopes.internal.Proofs.prove;
import static org.assertj.core.api.Assertions.assertThat;

import crease.certificate.polytope.Collision;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Verdict;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NonlinearTest {
  private static final String QUADRATIC =
      "x' = if(x <= 0, 1.35, -1.4)*x + y + mu + x^2; y' = -if(x <= 0, 0.2, 2)*x + x*y";

  /** Each is the tent map of slope 1.8, or that times a contraction, in curved coordinates. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "x' = exp(1 - 1.8*abs(log(x)))",
        "x' = tan((1 - 1.8*abs(2*atan(x)))/2)",
        "x' = (3 - 1.8*abs(sqrt(x) - 2))^2",
        "u = x + 0.3*y^2; v = 0.4*u + 0.3*y; x' = 1 - 1.8*abs(u) - 0.3*v^2; y' = v",
        "u = (x - 1000)/50 + 0.3*(y*1e4)^2; v = 0.4*u + 0.3*y*1e4;"
            + " x' = 1000 + (1 - 1.8*abs(u) - 0.3*v^2)*50; y' = v/1e4",
        "u = x + 0.2*y*z; v = 0.5*sin(u); w = 0.4*tanh(y) + 0.2*cos(z);"
            + " x' = 1 - 1.8*abs(u) - 0.2*v*w; y' = v; z' = w",
        "x' = 1.8*x - sign(x); y' = 0.3*y + abs(x)^1.5"
      })
  void aTentMapInDisguiseGetsMuchOfItsExponent(String map) {
    ProofResult result = prove(map, "");

    assertThat(bound(result)).isBetween(0.02, Math.log(1.8));
    assertThat(result.proof().orElseThrow().polytopes().orElseThrow().smooth()).isTrue();
    assertStoredProofHolds(result);
  }

  /** The estimates are those of a separate implementation. */
  @ParameterizedTest
  @CsvSource({"mu=0.1, 0.273", "mu=0.2, 0.204"})
  void theNormalFormStaysChaoticWithQuadraticTerms(String parameters, double estimate) {
    assertThat(bound(prove(QUADRATIC, parameters))).isStrictlyBetween(0.0, estimate);
  }

  @Test
  void theCellsOfABoxMoveWithItsParameter() {
    ProofResult result =
        prove(
            "u = x - m + 0.3*y^2; v = 0.4*u + 0.3*y; x' = m + 1 - 1.8*abs(u) - 0.3*v^2; y' = v",
            "m=0:0.1");

    assertThat(bound(result)).isBetween(0.02, Math.log(1.8));
    assertThat(result.proof().orElseThrow().statement()).doesNotContain("the same for all");
    assertStoredProofHolds(result);
  }

  @Test
  void formsServeWhereTheNonlinearTermsVanish() {
    Problem tent = Proofs.problem("x' = 1 - 1.8*abs(x) + max(c, 0)*x^2", "c=-0.02:-0.01");

    assertThat(bound(Proofs.PROVER.prove(tent, Proofs.FORMS))).isBetween(0.5, Math.log(1.8));
  }

  /** Lengths grow by at most the norm of a matrix, and that is below 3 near the collision. */
  @Test
  void oneProofReachesRightUpToACollision() {
    Interval zero = Interval.of(Rational.ZERO);
    Problem box = Proofs.problem(QUADRATIC, "mu=0:0.01");
    Problem beside =
        Problem.beside(
            new Collision("mu", zero, List.of(zero, zero), true), box.family(), box.box());

    ProofResult result = Proofs.PROVER.prove(beside, ProofOptions.defaults());

    assertThat(bound(result)).isStrictlyBetween(0.0, Math.log(3));
    assertThat(result.proof().orElseThrow().statement())
        .contains("Let mu be strictly above the border collision");
    assertStoredProofHolds(result);
  }

  /** The determinant is 1.8 times 1.7 in size, everywhere. */
  @Test
  void whereTwoDirectionsGrowOnlyOneExponentIsClaimed() {
    ProofResult result = prove("x' = 1 - 1.8*abs(x); y' = 0.9 - 1.7*abs(y) + 0.05*sin(x)", "");

    assertThat(bound(result)).isBetween(0.2, Math.log(1.8 * 1.7) / 2);
    assertThat(result.fields()).containsEntry("cone", "volume").containsEntry("expanding", 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x' = 1 - 1.4*x^2 + y; y' = 0.3*x",
        "x' = 3.9*x*(1 - x)",
        "x' = 4*x*(1 - x)",
        "x' = 500 - 1.4e3*(x - 500)^2 + (1 + y)/1e3; y' = 300*(x - 500)",
        "x' = 1.76 - y^2/4 - 1.05*x^2 + 0.1*z - 0.2; y' = x/2; z' = y"
      })
  void aSmoothFoldIsNamed(String map) {
    ProofResult result = prove(map, "");

    assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(result.reason().orElseThrow()).contains("smooth fold");
  }

  /** The root is undefined on a gap of the attractor that no sampled orbit is likely to meet. */
  @Test
  void aFormulaThatIsUndefinedOnTheAttractorGivesNoProofEvenIfItCancels() {
    ProofResult result =
        Proofs.PROVER.prove(
            Proofs.problem("x' = 1 - 1.8*abs(x); y' = y/2 + x^2 + 0*sqrt((x - 0.5)^2 - 1e-20)", ""),
            ProofOptions.defaults().withBudget("max-regions", 4));

    assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(result.reason().orElseThrow()).contains("may be undefined");
  }
}
