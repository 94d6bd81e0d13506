package crease.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.maps.internal.LoziFamily;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GridTest {
  private static Grid grid(String words) {
    return Grid.parse(new LoziFamily(), List.of(words.split(" ")));
  }

  @Test
  void theLastParameterOfTheFamilyVariesFastestInWhateverOrderItIsTyped() {
    Grid grid = grid("b=0:1:4 a=1:2:2");
    assertThat(LongStream.range(0, grid.points()).mapToObj(n -> grid.point(n).toString()))
        .containsExactly(
            "a=1 b=0",
            "a=1 b=1/3",
            "a=1 b=2/3",
            "a=1 b=1",
            "a=2 b=0",
            "a=2 b=1/3",
            "a=2 b=2/3",
            "a=2 b=1");
    assertThat(grid).isEqualTo(grid("a=1.0:4/2:2 b=0:1:4")).hasToString("a=1:2:2 b=0:1:4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a=0:2:37 b=-3:3:41",
        "a=1.7 b=-1/7:0.3:999",
        "a=-1/7:0.3:999 b=0.1",
        "a=0.1:0.1000000000000000000001:7 b=-9007199254740993:1e20:90",
        "a=0:1:1000000000 b=-1e-3:1e-3:3"
      })
  void aRunHasTheNearestDoublesToItsExactPoints(String words) {
    Grid grid = grid(words);
    Random random = new Random(4);
    for (int trial = 0; trial < 10; trial++) {
      Run run = new Run(grid, random.nextLong(grid.points() - 199), 1 + random.nextInt(200));
      for (String name : List.of("a", "b")) {
        assertThat(run.doubles(name))
            .containsExactly(
                IntStream.range(0, run.length())
                    .mapToDouble(i -> run.point(i).value(name).toDouble())
                    .toArray());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a=2:1:5 b=0, reversed",
    "a=1:2:0 b=0, whole number from 1",
    "a=1:2:1 b=0, at least 2",
    "a=1:1:5 b=0, write a=1",
    "a=1:2 b=0, as in a=1:2:101",
    "a=1:2:1000000000 b=0:1:1000000000, smaller counts",
    "a=1:2:5, missing parameter b"
  })
  void aFaultyGridIsRefusedWithItsMend(String words, String message) {
    assertThatThrownBy(() -> grid(words))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
