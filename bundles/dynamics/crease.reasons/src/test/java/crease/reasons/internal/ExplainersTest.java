package crease.reasons.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.mapfile.FormulaFamily;
import crease.model.NormalForm;
import crease.model.ParameterBox;
import crease.model.Piece;
import crease.model.PiecewiseMap;
import crease.model.Start;
import crease.proof.Explainer;
import crease.proof.Explainer.Effort;
import crease.proof.Explanation;
import java.util.List;
import java.util.Map;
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

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // x = x/2 + 1/4, and x = x/sqrt(2) + 1 at 2 + sqrt(2).
        "x' = mod(x/2 + 1/4, 1) | through 0.5, multiplier 0.5",
        "x' = abs(x)/sqrt(2) + 1; y' = y/2 | through (3.414214, 0), multipliers 0.7071068 and 0.5",
        // The logistic map fixes 1 - 1/r, with the multiplier 2 - r.
        "x' = 2.5*x*(1 - x) | (proved): through 0.6, multiplier -0.5 (estimate)",
        "x' = if(x < 0, -x, 2.5*x*(1 - x)) | word R, through 0.6"
      })
  void provesAStableCycleOfFormulas(String formulas, String expected) {
    for (Effort effort : Effort.values()) {
      assertThat(ofFormulas(new StableCycles(), formulas, effort).orElseThrow())
          .contains("stable fixed point exists (proved)", expected);
    }
  }

  /** Orbits tend to 0, which the map does not fix, or which is on a jump. */
  @ParameterizedTest
  @ValueSource(strings = {"x' = if(x > 0, x/2, 1)", "x' = mod(x/2, 1)", "x' = if(x > 0, x^2/2, 1)"})
  void provesNoStableCycleThatTheFormulasDoNotHave(String formulas) {
    assertThat(ofFormulas(new StableCycles(), formulas, Effort.THOROUGH)).isEmpty();
  }

  @Test
  void estimatesTheMotionOfAMapWithEndlessPieces() {
    assertThat(ofFormulas(new MotionExplainer(), "x' = mod(3*x, 1)", Effort.QUICK))
        .contains("some orbits stay bounded, with an exponent of about 1.1 (estimate)");
  }

  /** Only the slab |z - 7| < 1e-6 attracts, to (2, 4, 7); elsewhere z runs away from -1/2. */
  @Test
  void followsAStartOfThreeVariables() {
    FormulaFamily family =
        new FormulaFamily(
            "test",
            "",
            "x' = x/2 + 1; y' = y/2 + x; z' = if(abs(z - 7) < 1e-6, (z + 7)/2, 3*z + 1)");
    ParameterBox point = new ParameterBox(Map.of());
    List<Start> inSlab = List.of(Start.parse("0,0,7.0000001"));

    assertThat(new MotionExplainer().explain(family, point, List.of(), Effort.QUICK))
        .map(Explanation::summary)
        .contains("every orbit tried escapes (estimate)");
    assertThat(new MotionExplainer().explain(family, point, inSlab, Effort.QUICK)).isEmpty();
    assertThat(
            new StableCycles().explain(family, point, inSlab, Effort.QUICK).orElseThrow().marks())
        .flatMap(Explanation.Mark::coordinates)
        .containsExactly(List.of(Rational.of(2), Rational.of(4), Rational.of(7)));
  }

  private static Optional<String> ofFormulas(Explainer explainer, String text, Effort effort) {
    return explainer
        .explain(new FormulaFamily("test", "", text), new ParameterBox(Map.of()), List.of(), effort)
        .map(Explanation::summary);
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
