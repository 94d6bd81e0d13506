package crease.boundaries.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import crease.base.BadInputException;
import crease.base.Workers;
import crease.boundaries.internal.Condition.Kind;
import crease.exact.Point;
import crease.mapfile.FormulaFamily;
import crease.maps.internal.NormalFormFamily;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.options.Options;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundariesTest {
  private static final MapFamily TENT = formulas("x' = if(x <= 0, a, b)*x + 1");

  /**
   * The cycle LLR has the multiplier a^2 b, and its second point is (1 + a + a b) / (1 - a^2 b).
   * The two curves meet where a^2 + a = 1. Beyond, the multiplier is -1 only for a virtual cycle.
   */
  @Test
  void aTongueOfTheSkewTentEndsAtTheGoldenMean() {
    List<Boundary> curves = trace(TENT, "LLR", "a=0.4:0.9", "b=-7:-1");

    assertThat(curves).hasSize(2);
    assertThat(curves.get(0).condition().point()).hasValue(1);
    assertCurve(curves, Kind.BORDER, (a, b) -> 1 + a + a * b, 0.4, 0.9);
    assertCurve(curves, Kind.MINUS_ONE, (a, b) -> 1 + a * a * b, 0.4, (Math.sqrt(5) - 1) / 2);
  }

  /** A fixed point of the plane is stable in the triangle |trace| - 1 < determinant < 1. */
  @Test
  void aFixedPointHasItsTriangle() {
    List<Boundary> curves =
        trace(new NormalFormFamily(), "R", "tauR=-3:3", "deltaR=-2:2", "tauL=0", "deltaL=0");

    assertThat(curves).hasSize(3);
    assertCurve(curves, Kind.PLUS_ONE, (tau, delta) -> 1 - tau + delta, 0, 2);
    assertCurve(curves, Kind.MINUS_ONE, (tau, delta) -> 1 + tau + delta, -2, 0);
    assertCurve(curves, Kind.COMPLEX, (tau, delta) -> 1 - delta, -2, 2);
  }

  /**
   * With a pair on the circle, the characteristic polynomial is (x - 1/2)(x^2 - c x + 1) with |c| <
   * 2. So t = c + 1/2 and s = 1 + c/2.
   */
  @Test
  void aComplexPairIsFoundInThreeVariables() {
    MapFamily family = formulas("x' = if(x <= 0, 0, t)*x + y + 1; y' = -s*x + z; z' = x/2");
    assertCurve(
        trace(family, "R", "t=-3:3", "s=-2:3"),
        Kind.COMPLEX,
        (t, s) -> 0.75 + t / 2 - s,
        -1.5,
        2.5);
  }

  /** The fixed point is 2 (a - |b|), and the sign of b is no border. */
  @Test
  void aTestOnParametersAloneIsNoBorder() {
    MapFamily family = formulas("x' = if(x <= 0, 0, 0.5)*x + a - abs(b)");
    assertCurve(
        trace(family, "R", "b=-1:2", "a=-1:3"), Kind.BORDER, (b, a) -> a - Math.abs(b), -1, 2);
  }

  @Test
  void aMapThatKeepsAreaHasNoStabilityToLose() {
    MapFamily family = formulas("x' = if(x <= 0, a, b)*x + y/3 + 1; y' = -3*x");
    assertThat(trace(family, "R", "a=-1:1", "b=-3:1.5")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x' = if(x <= 0, a, b)*x + 1 | LRLR | repeats a shorter one
      x' = if(x <= 0, a, b)*x + 1 | LM   | unknown piece
      x' = if(x <= 0, a, b)*x + 1 | ' '  | from 1 to 100 pieces
      x' = a*x^2 + b              | L    | needs a piecewise-linear map
      """)
  void aWordThatCannotBeTracedIsRefused(String formulas, String word, String cause) {
    assertThatThrownBy(() -> trace(formulas(formulas), word, "a=0:1", "b=-2:-1"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  private static MapFamily formulas(String text) {
    return new FormulaFamily("test", "", text);
  }

  private static List<Boundary> trace(MapFamily family, String word, String... parameters) {
    ParameterBox box = ParameterBox.parse(family, List.of(parameters));
    Slice slice =
        new Slice(box, parameters[0].split("=", 2)[0], parameters[1].split("=", 2)[0], 12);
    return Boundaries.of(family, slice, Options.NONE.with("cycle", word), new Workers(1)).curves();
  }

  /** There is one curve of the kind. It meets an equation, and runs between two values across. */
  private static void assertCurve(
      List<Boundary> curves, Kind kind, DoubleBinaryOperator equation, double from, double to) {
    List<Boundary> ofKind = curves.stream().filter(one -> one.condition().kind() == kind).toList();
    assertThat(ofKind).hasSize(1);
    List<Point> vertices = ofKind.get(0).vertices();
    for (Point z : vertices) {
      assertThat(equation.applyAsDouble(z.xToDouble(), z.yToDouble())).isCloseTo(0, within(2e-4));
    }
    double[] across = vertices.stream().mapToDouble(Point::xToDouble).sorted().toArray();
    assertThat(new double[] {across[0], across[across.length - 1]})
        .containsExactly(new double[] {from, to}, within((to - from) / 200));
  }
}
