package crease.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crease.exact.HalfPlane;
import crease.exact.Rational;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundedMapTest {
  @ParameterizedTest
  @ValueSource(strings = {"1", "1e9", "1e-300", "7/3"})
  void muIsTheUnit(String mu) {
    RoundedMap map = Maps.rounded("1.5 0.25 -2 3 " + mu);
    assertThat(map.unit()).isEqualTo(Rational.parse(mu));
    assertThat(map.toUnits(Rational.parse(mu).times(Rational.of(-2)))).isEqualTo(-2);
    assertThat(map.nextX(0, -2, 1)).isEqualTo(-1);
    assertThat(map.nextY(0, -2, 1)).isEqualTo(0.5);
    assertThat(map.tangentX(1, 1, 1)).isEqualTo(-1);
    assertThat(map.tangentY(1, 1, 1)).isEqualTo(-3);
  }

  @Test
  void aBorderBelongsToTheFirstPieceAndScalesWithTheMap() {
    RoundedMap map =
        Maps.of(
            Maps.piece("1 0 10 0 1 0", HalfPlane.of(-3, 0, 60)),
            Maps.piece("1 0 0 0 1 -5", HalfPlane.of(1, 0, -20)));
    assertThat(map.piece(2, 7)).isZero();
    assertThat(map.piece(Math.nextUp(2.0), 7)).isOne();
  }

  @Test
  void aDeterminantIsExactWhereDoublesWouldCancelOrUnderflow() {
    assertThat(Maps.of(Maps.piece("0.1 0.3 1 0.3 0.9 0")).logDeterminant(0))
        .isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(Maps.of(Maps.piece("1e-300 0 1 0 -1e-300 0")).logDeterminant(0))
        .isCloseTo(-600 * Math.log(10), within(1e-9));
  }
}
