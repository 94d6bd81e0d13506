package crease.cover.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Interval;
import crease.exact.Rational;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HalvingTest {
  private static Halving of(String words) {
    return new Halving(CoverFixture.goal(CoverFixture.LOZI, words, "").box());
  }

  @ParameterizedTest
  @CsvSource({
    "b, a=0:2 b=-3:3",
    "b1, a=0:2 b=0:3",
    "b10, a=0:2 b=0:1.5",
    "b101, a=1:2 b=0:1.5",
    "b1011, a=1:2 b=0.75:1.5"
  })
  void theLongestSideIsHalved(String path, String box) {
    BoxNode node = BoxNode.parse(path);

    assertThat(of("a=0:2 b=-3:3").box(node)).hasToString(box);
    assertThat(node).hasToString(path);
  }

  /** 2/2^9 and 6/2^11 are the first sides below 0.004. */
  @ParameterizedTest
  @CsvSource({"6, 0", "5.9, 1", "1.5, 3", "0.004, 20"})
  void halvingEndsWhenNoSideIsLonger(String resolution, int depth) {
    assertThat(of("a=0:2 b=-3:3").depth(Optional.of(Rational.parse(resolution)))).isEqualTo(depth);
  }

  @Test
  void theDeepestBoxIsExact() {
    BoxNode last = BoxNode.parse("b" + "1".repeat(60));

    assertThat(of("a=0:1 b=0").box(last).range("a"))
        .isEqualTo(new Interval(Rational.of((1L << 60) - 1, 1L << 60), Rational.ONE));
  }
}
