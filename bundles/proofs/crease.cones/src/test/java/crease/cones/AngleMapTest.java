package crease.cones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import crease.exact.Matrix;
import crease.exact.Rational;
import crease.exact.Vector;
import org.junit.jupiter.api.Test;

class AngleMapTest {
  /** The paper's A_L with tauL = 2.5 and deltaL = 1: 2 along (2, -1), and 1/2 along (1, -2). */
  private static final Matrix SADDLE =
      new Matrix(Rational.of(5, 2), Rational.ONE, Rational.of(-1), Rational.ZERO);

  private static Direction along(long x, long y) {
    return Direction.of(Vector.of(x, y));
  }

  @Test
  void theStableAngleIsThatOfTheLargerEigenvalue() {
    AngleMap map = new AngleMap(SADDLE);
    double stable = Math.PI - Math.atan(0.5);
    assertThat(map.fixedPoints()).contains(new AngleMap.FixedPoints(along(2, -1), along(1, -2)));
    assertThat(map.g(stable)).isCloseTo(stable, within(1e-14));
    assertThat(map.h(stable)).isCloseTo(2, within(1e-14));
    assertThat(map.slope(stable)).isCloseTo(0.25, within(1e-14));
  }

  @Test
  void aZeroBMakesTheVerticalAFixedPoint() {
    assertThat(new AngleMap(Matrix.of(3, 0, 2, 1)).fixedPoints())
        .contains(new AngleMap.FixedPoints(along(1, 1), along(0, 1)));
    assertThat(new AngleMap(Matrix.of(-1, 0, 2, -3)).fixedPoints())
        .contains(new AngleMap.FixedPoints(along(0, 1), along(1, 1)));
  }

  @Test
  void hIsAtMostOneBetweenItsRoots() {
    // The shear has H^2 - 1 = y (y + 2 x), and its transpose x (x + 2 y).
    assertThat(new AngleMap(Matrix.of(1, 1, 0, 1)).notExpanded())
        .contains(new Arc(along(1, -2), along(1, 0)));
    assertThat(new AngleMap(Matrix.of(1, 0, 1, 1)).notExpanded())
        .contains(new Arc(along(0, 1), along(2, -1)));
  }

  @Test
  void theFixedPointsTendToTheirLimitsForLargeP() {
    Matrix right = Matrix.of(-1, 1, -2, 0);
    LargeP limits = LargeP.of(SADDLE, right);
    assertThat(limits).isEqualTo(new LargeP(along(-3, -4), along(1, -2), 2));
    AngleMap.FixedPoints far =
        new AngleMap(right.times(SADDLE.pow(20))).fixedPoints().orElseThrow();
    assertThat(far.stable().angle()).isCloseTo(limits.stable().angle(), within(1e-9));
    assertThat(far.unstable().angle()).isCloseTo(limits.unstable().angle(), within(1e-9));
  }

  @Test
  void theLimitsNeedThePapersAssumptions() {
    assertThatThrownBy(() -> LargeP.of(Matrix.of(3, 1, -2, 0), Matrix.IDENTITY))
        .hasMessageContaining("tauL > deltaL + 1");
    assertThatThrownBy(() -> LargeP.of(SADDLE, Matrix.of(1, 1, -1, 0)))
        .hasMessageContaining("no limits for this q");
  }
}
