package crease.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class AffineMapTest {
  private static final Matrix SHEAR = Matrix.of(1, 1, 0, 1);
  private static final AffineMap MAP =
      AffineMap.of(Matrix.of(2, 1, -3, 0), new Vector(Rational.of(1, 2), Rational.of(1, 3)));

  @Test
  void theRightFactorActsFirst() {
    assertThat(SHEAR.times(Matrix.of(1, 0, 1, 1))).isEqualTo(Matrix.of(2, 1, 1, 1));
    // The shear takes (1, 1) to (2, 1).
    assertThat(MAP.after(AffineMap.of(SHEAR, Vector.of(0, 0))).apply(Point.of(1, 1)))
        .isEqualTo(Point.of(33, -34, 6));
  }

  @Test
  void powersGiveFibonacciNumbers() {
    assertThat(Matrix.of(1, 1, 1, 0).pow(11)).isEqualTo(Matrix.of(144, 89, 89, 55));
    assertThat(SHEAR.pow(0)).isEqualTo(Matrix.IDENTITY);
  }

  @Test
  void theInverseUndoesTheMap() {
    assertThat(MAP.inverse().after(MAP)).isEqualTo(AffineMap.IDENTITY);
    assertThat(AffineMap.of(Matrix.of(1, 2, 2, 4), Vector.of(0, 0)).isInvertible()).isFalse();
  }

  @Test
  void aPreimageHasTheValueOfTheImage() {
    HalfPlane half = HalfPlane.of(Rational.of(1, 7), Rational.of(-2), Rational.of(5, 3));
    for (Point point : List.of(Point.ORIGIN, Point.of(3, -4, 5), Point.of(-1, 2))) {
      assertThat(half.preimage(MAP).valueAt(point)).isEqualTo(half.valueAt(MAP.apply(point)));
    }
  }

  @Test
  void anAngleLiesBelowPi() {
    assertThat(Vector.of(-1, 0).angle()).isEqualTo(0);
    assertThat(Vector.of(0, -1).angle()).isEqualTo(Math.PI / 2);
    assertThat(new Vector(Rational.ONE, Rational.parse("-1e-40")).angle())
        .isEqualTo(Math.nextDown(Math.PI));
  }
}
