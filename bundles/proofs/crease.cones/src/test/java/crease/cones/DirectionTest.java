package crease.cones;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Rational;
import crease.exact.Vector;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectionTest {
  /** The direction of slope (p + sqrt(r)) / q, a root of (q m - p)^2 - r. */
  private static Direction surd(long p, long r, long q) {
    return Direction.whereNotPositive(
            Rational.of(q * q), Rational.of(-2 * p * q), Rational.of(p * p - r))
        .orElseThrow()
        .to();
  }

  private static Direction of(String x, String y) {
    return Direction.of(new Vector(Rational.parse(x), Rational.parse(y)));
  }

  @Test
  void ordersSurdsByTheirSlopes() {
    Random random = new Random(4);
    for (int i = 0; i < 3000; i++) {
      int[] n = random.ints(6, 1, 10).toArray();
      double gap = (n[0] - 6 + Math.sqrt(n[1])) / n[2] - (n[3] - 6 + Math.sqrt(n[4])) / n[5];
      // Surds of such small integers are equal, or else far apart.
      int expected = Math.abs(gap) < 1e-12 ? 0 : (int) Math.signum(gap);
      assertThat(surd(n[0] - 6, n[1], n[2]).compareTo(surd(n[3] - 6, n[4], n[5])))
          .isEqualTo(expected);
    }
  }

  @Test
  void seesWhatDoublesCannot() {
    assertThat(surd(0, 8, 2))
        .isEqualTo(surd(0, 2, 1))
        .isGreaterThan(of("1", "1.414213562373095048801688724209"))
        .isLessThan(of("1", "1.414213562373095048801688724210"));
  }

  @Test
  void anArcMayWrapThroughZeroOrHoldTheVertical() {
    Arc flat = new Arc(of("-1", "1"), of("1", "1"));
    Arc steep = new Arc(of("1", "2"), of("-1", "2"));
    assertThat(flat.contains(of("-1", "0"))).isTrue();
    assertThat(flat.contains(of("0", "1"))).isFalse();
    assertThat(steep.contains(of("0", "-1"))).isTrue();
    assertThat(steep.meets(flat)).isFalse();
    assertThat(steep.meets(new Arc(steep.to(), flat.from()))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1e-50, 1", "-1e-50, 1", "-7e-10, 3", "1, -1e-50", "3, -7", "1, 0"})
  void anApproximationIsWithinTwoUnitsOfTheLastPlace(String x, String y) {
    Vector exact = new Vector(Rational.parse(x), Rational.parse(y));
    Vector near = of(x, y).approximate(20);
    assertThat(exact.cross(near).over(exact.dot(near)).abs()).isLessThan(Rational.parse("2e-20"));
  }
}
