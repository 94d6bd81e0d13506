package crease.induced;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Point;
import crease.exact.Rational;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreimagesTest {
  /** p* = ceil(pi/phi - 1), and the first three have phi = pi/3, pi/4 and pi/6 exactly. */
  @ParameterizedTest
  @CsvSource({"1 1, 2", "2 2, 3", "3 3, 5", "1.000000000000000000001 1, 3", "1.1 0.4, 6"})
  void pStarIsExactAtTies(String left, int pStar) {
    assertThat(Preimages.of(Forms.induced(left + " 0 1"), 15).pStar()).hasValue(pStar);
  }

  @ParameterizedTest
  @CsvSource({"2 1, false", "1.35 0.2, false", "1.999 1, true"})
  void tellsAnInfinitePStarFromOnePastTheLimit(String left, boolean finite) {
    Preimages preimages = Preimages.of(Forms.induced(left + " 0 1"), 15);
    assertThat(preimages.lines()).hasSize(15);
    assertThat(preimages.pStar()).isEmpty();
    assertThat(preimages.pStarIsFinite()).isEqualTo(finite);
  }

  @Test
  void aCornerLandsExactlyOnTheSwitchingLine() {
    InducedMap map = Forms.induced("1.35 0.2 0 2");
    Preimages preimages = Preimages.of(map, 15);
    for (int p = 1; p <= 15; p++) {
      Point corner = Point.of(Rational.ZERO, preimages.line(p).intercept());
      assertThat(map.f(corner, p).x()).isEqualTo(Rational.ZERO);
      assertThat(map.chiL(corner, 20)).hasValue(p + 1);
    }
  }

  @Test
  void chiLIsPOnDp() {
    InducedMap map = Forms.induced("1.1 0.4 0.4 2");
    Preimages preimages = Preimages.of(map, 15);
    Random random = new Random(3);
    for (int i = 0; i < 500; i++) {
      Point z = Point.of(-random.nextInt(40), 10 - random.nextInt(60), 10);
      int p = map.chiL(z, 6).orElseThrow();
      assertThat(preimages.regionOf(z)).as("%s", z).hasValue(p);
      assertThat(preimages.region(p)).allMatch(half -> half.contains(z));
    }
  }
}
