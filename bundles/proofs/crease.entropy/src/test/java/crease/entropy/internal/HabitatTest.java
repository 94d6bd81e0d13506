package crease.entropy.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.mapfile.FormulaFamily;
import crease.model.ParameterBox;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HabitatTest {
  @Test
  void aSmallBoxHasAllItsCornersLookedAt() {
    assertThat(Habitat.someCorners(box(3))).isEqualTo(box(3).corners());
  }

  @Test
  void aBoxWithTooManyCornersToListHasSixteenLookedAt() {
    List<ParameterBox> corners = Habitat.someCorners(box(70));

    assertThat(corners).hasSize(16).doesNotHaveDuplicates();
    assertThat(corners.get(0).ranges().values()).containsOnly(Interval.of(Rational.ZERO));
    assertThat(corners.get(15).ranges().values()).containsOnly(Interval.of(Rational.ONE));
  }

  private static ParameterBox box(int ranges) {
    List<String> names = IntStream.range(0, ranges).mapToObj(k -> "p" + k).toList();
    return ParameterBox.parse(
        new FormulaFamily("typed", "", "x' = x + " + String.join(" + ", names)),
        names.stream().map(name -> name + "=0:1").toList());
  }
}
