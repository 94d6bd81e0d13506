package crease.reasons.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.NormalForm;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.proof.Explainer;
import crease.proof.Explainer.Effort;
import crease.proof.Explanation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainersTest {
  private static Optional<String> summary(Explainer explainer, String numbers, Effort effort) {
    List<Rational> p = Stream.of(numbers.split(" ")).map(Rational::parse).toList();
    PiecewiseMap map = new NormalForm(p.get(0), p.get(1), p.get(2), p.get(3), p.get(4)).map();
    return explainer.explain(map, List.of(), effort).map(Explanation::summary);
  }

  @ParameterizedTest
  @CsvSource({
    "1.35 0.2 -0.7 2 1, period 5 exists (proved): word LLLRR",
    "1.35 0.2 -0.7 2 1e-300, period 5 exists (proved): word LLLRR",
    "1.1 0.4 0.4 2 1, period 6 exists (proved)",
    "0.5 0.1 -0.5 0.1 0, stable fixed point exists (proved)"
  })
  void showsAStableCycleOnce(String map, String expected) {
    for (Effort effort : Effort.values()) {
      assertThat(summary(new StableCycles(), map, effort).orElseThrow())
          .contains(expected)
          .doesNotContain("more");
      assertThat(summary(new MotionExplainer(), map, effort)).isEmpty();
    }
  }

  /** Rounding drops the tent's orbits on an unstable fixed point. Its exponent is ln 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 0 -2 0 1 | about 0.69; their set is invariant but does not attract",
        // The Lozi attractor meets its basin's boundary where 2a + b = 4.
        "1.95 -0.1 -1.95 -0.1 1 | invariant but does not attract",
        "1.99999 0 -1.99999 0 1 | with an exponent of about 0.69 (estimate)",
        "0 1 0 1 1 | tangent vectors do not grow",
        "1.7 1.12 -1 -1.12 0 | orbits tend to the point (0, 0), although their tangent vectors grow"
      })
  void saysWhatBoundedOrbitsDoWithNoStableCycle(String map, String expected) {
    assertThat(summary(new StableCycles(), map, Effort.THOROUGH)).isEmpty();
    assertThat(summary(new MotionExplainer(), map, Effort.THOROUGH).orElseThrow())
        .contains(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3 0.2 -3 2 1", "3 0.2 -3 2 0"})
  void callsEscapeAnEstimate(String map) {
    assertThat(summary(new MotionExplainer(), map, Effort.THOROUGH))
        .contains("every orbit tried escapes (estimate)");
  }

  @Test
  void findsACycleThatNoOrbitTriedComesNear() {
    // Only the strip x >= 1e6 attracts; all else is thrown to the left.
    HalfPlane far = HalfPlane.of(1, 0, -1_000_000);
    Rational zero = Rational.ZERO;
    Rational slope = Rational.parse("0.9999999");
    PiecewiseMap map =
        new PiecewiseMap(
            List.of(
                new Piece(
                    "L",
                    List.of(far.opposite()),
                    AffineMap.of(Matrix.of(1, 0, 0, 2), Vector.of(-1, 0))),
                new Piece(
                    "R", List.of(far), AffineMap.of(slope, zero, Rational.ONE, zero, zero, zero))));

    assertThat(new StableCycles().explain(map, List.of(), Effort.THOROUGH).orElseThrow().marks())
        .map(Explanation.Mark::points)
        .containsExactly(List.of(Point.of(10_000_000, 0)));
  }
}
