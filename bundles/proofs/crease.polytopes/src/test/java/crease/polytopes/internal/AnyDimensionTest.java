package crease.polytopes.internal;

import static crease.polytopes.internal.Proofs.FORMS;
import static crease.polytopes.internal.Proofs.PROVER;
import static crease.polytopes.internal.Proofs.assertStoredProofHolds;
import static crease.polytopes.internal.Proofs.bound;
import static crease.polytopes.internal.Proofs.problem;
import static crease.polytopes.internal.Proofs.prove;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Verdict;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnyDimensionTest {
  private static final String TENT = "x' = 1 - 1.8*abs(x); ";
  private static final String BELYKH =
      "b = if(k*(2*x - 1) + 2*y < 1, 0, 1); x' = 0.4*(x - b) + b; y' = 1.3*(y - b) + b";
  private static final String LOOP = "v = 0.3*y + K*(x - 1/2); x' = mod(x + v, 1); y' = v";

  /** The maps are triangular, so their exponents are the logarithms of the diagonal's sizes. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x' = 1 - 1.8*abs(x); y' = 0.4*x + 0.5*z; z' = -0.5*y                   |            | 1.8   | 1
          x' = 1 - 1.8*abs(x); y' = 1 - 1.7*abs(y); z' = 0.3*z + x               |            | 1.7   | 2
          x' = 1 - 1.5*abs(x); y' = 1 - 1.5*abs(y); z' = 1 - 1.5*abs(z)          |            | 1.5   | 3
          x' = 1 - 1.8*abs(x); y' = 0; z' = x + y                                |            | 1.8   | 1
          x' = 1.5*x - sign(x); y' = 0.3*z + x; z' = 0.2*x                       |            | 1.5   | 1
          x' = mod(2*x + pi/3, 2*pi); y' = 0.3*y + x; z' = 0.2*z + y             |            | 2     | 1
          x' = mod(a*x, 1); y' = 0.3*y + x; z' = 0.2*z + y                       | a=1.5:1.51 | 1.5   | 1
          x' = mod(2*x + y, 1); y' = mod(x + y, 1); z' = 0.5*z + x               |            | 2.619 | 1
          x' = m - sqrt(3)*abs(x); y' = cos(t)*z/2 + x; z' = y/2                 | m=1:9 t=1:1.1 | 1.733 | 1
          V' = 5001e3 - 1.8*abs(V - 5e6); i' = 1e-12*V + q*1e-9; q' = 2e8*i - 7e4 |           | 1.8   | 1
          """)
  void aMapWithKnownExponentsGetsNearlyThose(
      String map, String box, double stretch, int expanding) {
    ProofResult result = prove(map, box == null ? "" : box);
    assertThat(bound(result)).isBetween(0.75 * Math.log(stretch), Math.log(stretch));
    assertThat(result.fields())
        .containsEntry("expanding", expanding)
        .containsEntry("cone", "forms");
    assertStoredProofHolds(result);
  }

  /** The estimate at the centre, 0.363, is that of the reference implementation. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "tauL=1.4 sigmaL=-0.0004 deltaL=-0.00056 tauR=-1.45 sigmaR=0.0004 deltaR=-0.00058",
        "tauL=1.395:1.405 sigmaL=-0.0054:0.0046 deltaL=-0.00556:0.00444"
            + " tauR=-1.455:-1.445 sigmaR=-0.0046:0.0054 deltaR=-0.00558:0.00442"
      })
  void theNormalFormIsProvedAtAPointAndOnABox(String parameters) {
    ProofResult result = prove("bcnf3", parameters);
    assertThat(bound(result)).isBetween(0.3, 0.363);
    assertStoredProofHolds(result);
  }

  /**
   * Each piece has the characteristic polynomial (z - tau)(z^(n-1) - c), with c = 2^(1-n). Away
   * from 1.3 and -1.7, all its eigenvalues have the size 0.5.
   */
  @ParameterizedTest
  @ValueSource(ints = {10, 16})
  void manyVariablesMayContractWeakly(int n) {
    StringBuilder map = new StringBuilder("t = if(x1 <= 0, 1.3, -1.7); x1' = t*x1 + x2 + 1");
    for (int k = 2; k < n - 1; k++) {
      map.append("; x%s' = x%s".formatted(k, k + 1));
    }
    BigDecimal c = new BigDecimal("0.5").pow(n - 1);
    map.append("; x%s' = %s*x1 + x%s; x%3$s' = -%2$s*t*x1".formatted(n - 1, c.toPlainString(), n));
    assertThat(bound(prove(map.toString(), ""))).isBetween(Math.log(1.3), Math.log(1.7));
  }

  /** The Belykh map stretches by 1.3. The loop's larger multiplier is 2.3623 at K = 1.19. */
  @ParameterizedTest
  @ValueSource(strings = {"", "; z' = 0.5*z + x"})
  void bordersMayTurn(String third) {
    ProofResult belykh = PROVER.prove(problem(BELYKH + third, "k=0.49:0.5"), FORMS);
    assertThat(bound(belykh)).isBetween(0.2, Math.log(1.3));
    assertStoredProofHolds(belykh);
    assertThat(bound(PROVER.prove(problem(LOOP + third, "K=1.19:1.21"), FORMS)))
        .isBetween(0.7, Math.log(2.3624));
  }

  @Test
  void polygonsTakeTheSameTurningBorders() {
    assertThat(bound(prove(BELYKH, "k=0.49:0.5"))).isBetween(0.2, Math.log(1.3));
  }

  @Test
  void formsProveHyperchaosInThePlaneAndChaosOnALine() {
    ProofResult plane = PROVER.prove(problem(TENT + "y' = 1 - 1.7*abs(y)", ""), FORMS);
    assertThat(plane.fields()).containsEntry("expanding", 2);
    assertThat(plane.proof().orElseThrow().statement()).contains("hyperchaos");
    assertThat(bound(PROVER.prove(problem(TENT, ""), FORMS))).isBetween(0.5, Math.log(1.8));
  }

  /** The first two variables multiply areas by 1.1, and both pieces turn, so there is no cone. */
  @Test
  void areasGrowWhereNoDirectionDoes() {
    String map =
        "x' = if(x <= 0, 0.5, -1.3)*x + y + 1; y' = if(x <= 0, 1.1, -1.1)*x; z' = 0.2*z + x";
    ProofResult result = PROVER.prove(problem(map, ""), ProofOptions.defaults().withCone("volume"));
    assertThat(bound(result)).isBetween(0.02, Math.log(1.1) / 2);
    assertThat(result.fields()).containsEntry("expanding", 1);
    assertStoredProofHolds(result);
  }

  /** Areas in (y, z) grow by 1.12, yet the fold takes every orbit of those two to the origin. */
  @Test
  void aDirectionThatCollapsesIsNeitherChaosNorHyperchaos() {
    String collapsing = "y' = if(y <= 0, 1.7, -1)*y + z; z' = if(y <= 0, -1.12, 1.12)*y";
    ProofOptions brief = ProofOptions.defaults().withBudget("max-effort", 2);
    assertThat(PROVER.prove(problem("x' = x/2; " + collapsing, ""), brief).verdict())
        .isEqualTo(Verdict.UNDECIDED);
    assertThat(
            PROVER
                .prove(problem(TENT + collapsing, ""), brief)
                .fields()
                .getOrDefault("expanding", 1))
        .isEqualTo(1);
  }

  @Test
  void aBoxThatHoldsAStableMapIsUndecided() {
    ProofResult result =
        PROVER.prove(
            problem("x' = 1 - a*abs(x); y' = x/2; z' = y/2", "a=0.99:1.9"),
            ProofOptions.defaults().withBudget("max-effort", 2));
    assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void whatCannotServeIsSaidPlainly() {
    Problem space = problem(TENT + "y' = x/2; z' = y/2", "");
    assertThat(PROVER.prove(space, ProofOptions.defaults().withCone("area")).reason())
        .contains("--cone area takes only maps of one or two variables; leave it out");
    assertThatThrownBy(() -> prove(TENT + "y' = mod(x/c, 1); z' = y/2", "c=0"))
        .isInstanceOf(BadInputException.class)
        .hasMessageEndingWith("division by zero");
  }
}
