package crease.verifier.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.exact.AffineMap;
import crease.exact.Matrix;
import crease.exact.Vector;
import crease.maps.internal.LoziFamily;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Verdict;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which maps the induced method takes, and what it says of the others. */
class AssumptionsTest {
  private static ProofResult lozi(String a, String b) {
    MapFamily family = new LoziFamily();
    return Provers.prove(
        Problem.of(family, ParameterBox.parse(family, List.of("a=" + a, "b=" + b))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.35 0.2 -1.4 2 1/3",
        "1.35 0.2 -1.4 2 1e300",
        "1.35 0.2 -1.4 2 1e-300",
        "-1.4 2 1.35 0.2 -1",
        "-1.4 2 1.35 0.2 -1e300",
        "-1.4 2 1.35 0.2 -1e-300"
      })
  void anyMuButZeroIsRescaled(String point) {
    ProofResult result = Provers.prove(point);
    assertThat(result.verdict()).isEqualTo(Verdict.CHAOS);
    assertThat(result.fields()).isEqualTo(Provers.prove("1.35 0.2 -1.4 2").fields());
  }

  /**
   * The normal form's cone has x/y from -0.016 to 0.785, and its stable directions have x/y near
   * -0.7. Seen through z = S Z, those have x/y near 0.3 under the shear and near 0.7 under the
   * mirror. So the theorem is false of v in the cone, and true of v with S^-1 v in it.
   */
  @ParameterizedTest
  @CsvSource({
    "1, 1, 0, 1, 'that the matrix [[1, -1], [0, 1]] takes into the cone below.'",
    "1, 0, 0, -1, 'that the matrix [[1, 0], [0, -1]] takes into the cone below.'",
    "-2, 0, 0, -2, other than 0 in the cone below."
  })
  void theTheoremSaysHowItsVectorsReachTheCone(long a, long b, long c, long d, String ending) {
    PiecewiseMap normal = Provers.bcnf("1.35 0.2 -1.4 2").maps().single().orElseThrow();
    PiecewiseMap seen = normal.inCoordinates(AffineMap.of(Matrix.of(a, b, c, d), Vector.of(3, 0)));
    assertThat(Provers.prove(Provers.problem(seen)).proof().orElseThrow().statement())
        .contains(ending + " And f has sensitive dependence");
  }

  @Test
  void aLoziMapWithNegativeBGoesThroughItsNormalForm() {
    ProofResult result = lozi("1", "-0.5");
    assertThat(Provers.outcome(result)).isEqualTo("undecided,2,,2,,");
    assertThat(result.fields()).isEqualTo(Provers.prove("1 0.5 -1 0.5").fields());
  }

  @Test
  void aLoziMapWithPositiveBReversesOrientation() {
    ProofResult result = lozi("1.7", "0.5");
    assertThat(result.verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
    assertThat(result.reason().orElseThrow()).contains("deltaL > 0", "deltaR > 0");
  }

  @ParameterizedTest
  @CsvSource({
    "0 0.2 -1.4 2, tauL > 0 (it is 0)",
    "1.35 0 -1.4 2, deltaL > 0 (it is 0)",
    "1.35 0.2 -1.4 -2, deltaR > 0 (it is -2)",
    "1.35 0.2 -1.4 2 0, mu is 0",
    "1.35 0.2 -1.4 2 -1, 'tauL > 0 (it is -1.4), once L and R are swapped'",
    "1.35:1.36 0.2 -1.4 2, not a box",
    "1.35 0.2 -1.4 2 0:2, not a box"
  })
  void theAssumptionThatFailsIsNamed(String point, String reason) {
    ProofResult result = Provers.prove(point);
    assertThat(result.verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
    assertThat(result.reason().orElseThrow()).contains(reason);
  }

  @Test
  void optionsThatNothingAnswersAreBadInput() {
    ProofOptions options = ProofOptions.defaults();
    Map.of(
            options.withMethod("inducd"), "did you mean induced?",
            options.withCone("fixed-point"), "did you mean fixed-points?",
            options.withBudget("maxp", 3), "did you mean max-p?",
            options.withBudget("max-q", 0), "--max-q must be a whole number from 1")
        .forEach(
            (bad, message) ->
                assertThatThrownBy(() -> Provers.PAPER.prove(Provers.bcnf("1 1 1 1"), bad))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(message));
  }

  @Test
  void anInterruptStopsTheWork() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Provers.prove("1.35 0.2 -1.4 2"))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
