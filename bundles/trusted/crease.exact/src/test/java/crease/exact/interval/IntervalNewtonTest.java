package crease.exact.interval;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Rational;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Equations that can be solved by hand. */
class IntervalNewtonTest {
  @Test
  void enclosesTheRootOfTwoNarrowly() {
    Range root =
        IntervalNewton.near(new double[] {1.414213}, squareIs(Range.of(2))).orElseThrow().get(0);
    assertThat(Rational.of(2)).isBetween(root.exact().low().pow(2), root.exact().high().pow(2));
    assertThat(root.high() - root.low()).isLessThan(1e-9);
  }

  /** x^2 + y^2 = 25 and x y = 12 at (3, 4). */
  @Test
  void solvesTwoEquationsInAGivenBox() {
    UnaryOperator<List<Jet>> equations =
        z ->
            List.of(
                z.get(0).times(z.get(0)).plus(z.get(1).times(z.get(1))).plus(constant(-25)),
                z.get(0).times(z.get(1)).plus(constant(-12)));
    List<Range> found =
        IntervalNewton.step(List.of(new Range(2.95, 3.06), new Range(3.93, 4.05)), equations)
            .orElseThrow();
    assertThat(found.get(0).contains(Range.of(3)) && found.get(1).contains(Range.of(4))).isTrue();
    assertThat(IntervalNewton.step(List.of(new Range(2.9, 4.2), new Range(2.8, 4.1)), equations))
        .as("with (4, 3) too")
        .isEmpty();
  }

  /** 1.99^2 = 3.9601 and 2.01^2 = 4.0401. */
  @Test
  void holdsTheSolutionForEachValueOfAConstant() {
    Range roots = step(1.9, 2.1, squareIs(new Range(3.96, 4.0402))).orElseThrow().get(0);
    assertThat(roots.contains(new Range(1.99, 2.01))).isTrue();
  }

  @Test
  void refusesABoxWithoutJustOneSimpleSolutionInside() {
    assertThat(step(1.5, 1.6, squareIs(Range.of(2)))).as("none").isEmpty();
    assertThat(step(-1.5, 2, squareIs(Range.of(2)))).as("two").isEmpty();
    assertThat(step(2, 2.1, squareIs(Range.of(4)))).as("at an end").isEmpty();
    assertThat(step(-0.1, 0.2, squareIs(Range.ZERO))).as("double").isEmpty();
    assertThat(IntervalNewton.near(new double[] {1e-9}, squareIs(Range.of(-1e-30)))).isEmpty();
  }

  /** x = 0.001 sin(10000 x) has seven solutions, and 1/x is not defined at 0. */
  @Test
  void refusesARippleAndAPole() {
    UnaryOperator<List<Jet>> ripple =
        z -> List.of(z.get(0).times(Range.of(1e4)).sin().times(Range.of(-1e-3)).plus(z.get(0)));
    assertThat(step(-1, 1, ripple)).isEmpty();
    assertThat(step(-1, 3, z -> List.of(z.get(0).pow(Range.of(-1)).plus(constant(-1))))).isEmpty();
  }

  /** The determinant is d - 4. */
  @Test
  void aMatrixThatMayBeSingularHasNoInverse() {
    assertThat(Inverse.exists(withCorner(new Range(4.9, 5.1)))).isTrue();
    assertThat(Inverse.exists(withCorner(new Range(4, 6)))).isFalse();
    assertThat(Inverse.exists(withCorner(Range.of(4)))).isFalse();
  }

  private static Range[][] withCorner(Range d) {
    return new Range[][] {{Range.ONE, Range.of(2)}, {Range.of(2), d}};
  }

  private static Optional<List<Range>> step(
      double low, double high, UnaryOperator<List<Jet>> equation) {
    return IntervalNewton.step(List.of(new Range(low, high)), equation);
  }

  private static UnaryOperator<List<Jet>> squareIs(Range value) {
    return z -> List.of(z.get(0).times(z.get(0)).plus(Jet.of(value.negate())));
  }

  private static Jet constant(double value) {
    return Jet.of(Range.of(value));
  }
}
