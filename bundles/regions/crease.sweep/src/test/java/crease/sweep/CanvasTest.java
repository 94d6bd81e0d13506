package crease.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.figure.Legend;
import crease.figure.Plane;
import crease.figure.Raster;
import crease.figure.Shade;
import crease.maps.internal.NormalFormFamily;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CanvasTest {
  /** Shows each point's own number as its amount. */
  private static final Colouring NUMBERS =
      new Colouring(
          "numbers",
          "Numbers",
          new Legend(List.of(new Shade("any", Shade.BLUE)), Optional.of("number")),
          List.of("number"),
          (outcome, values) -> 0);

  private static Grid grid(String words) {
    return Grid.parse(new NormalFormFamily(), List.of((words + " deltaL=1 deltaR=1").split(" ")));
  }

  private static Canvas paint(Grid grid, String across, long from, int runLength) {
    Canvas canvas = new Canvas(grid, NUMBERS, across);
    for (long first = from; first < grid.points(); first += runLength) {
      Run run = new Run(grid, first, (int) Math.min(runLength, grid.points() - first));
      Readings readings = new Readings(run, List.of(Column.ofNumbers("number")));
      Arrays.setAll(readings.values("number"), i -> (double) (run.first() + i));
      canvas.paint(readings);
    }
    return canvas;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 7, 100})
  void eachPointGetsItsCellWhicheverParameterRunsAcross(int runLength) {
    Grid grid = grid("tauL=0:2:3 tauR=0:8:5");
    Raster wide = paint(grid, "tauR", 0, runLength).raster();
    Raster tall = paint(grid, "tauL", 0, runLength).raster();
    for (int n = 0; n < 15; n++) {
      assertThat(wide.amount(n % 5, n / 5))
          .isEqualTo(tall.amount(n / 5, n % 5))
          .isEqualTo((float) n);
    }
    assertThat(wide.across()).hasToString("-1:9").isEqualTo(tall.up());
    assertThat(wide.up()).hasToString("-0.5:2.5");
  }

  @Test
  void aLongAxisShowsThePointAtTheMiddleOfEachCell() {
    Plane plane = paint(grid("tauL=0:1:2 tauR=0:1:6144"), "tauR", 0, 1000).plane("bcnf");
    Raster raster = plane.rasters().get(0);
    assertThat(raster.width()).isEqualTo(2048);
    assertThat(IntStream.range(0, 2048)).allMatch(x -> raster.amount(x, 1) == 6144 + 3 * x + 1);
    assertThat(plane.notes()).containsExactly("6144 × 2 grid points, of which 2048 × 2 are drawn");
  }

  @Test
  void oneAxisIsAStripThatIsClearWhereNothingHasCome() {
    Plane plane = paint(grid("tauL=0:1:4 tauR=0"), "tauL", 2, 2).plane("bcnf");
    assertThat(plane.up()).isEmpty();
    assertThat(IntStream.range(0, 4).map(x -> plane.rasters().get(0).shade(x, 0)))
        .containsExactly(-1, -1, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "tauL=0 tauR=0, tauL, not 0",
    "tauL=0:1:2 tauR=0:1:2 mu=1:2:2, tauL, not 3",
    "tauL=0:1:2 tauR=0, tauR, choose from tauL"
  })
  void whatIsNoPlaneIsRefused(String words, String across, String message) {
    assertThatThrownBy(() -> new Canvas(grid(words), NUMBERS, across))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
