package crease.plane.internal;

import static org.assertj.core.api.Assertions.assertThat;

import crease.maps.internal.NormalFormFamily;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterSliceTest {
  private final MapFamily family = new NormalFormFamily();

  /** Level 1 has 50 by 32 cells, so these ranges have a point at each whole number. */
  @ParameterizedTest
  @CsvSource({
    "tauR=0:50 tauL=0:32, 7, 3, 7, 3",
    "tauL=0:50 tauR=0:32, 7, 3, 3, 7",
    "tauR=0:50, 7, 0, 7, 1.35"
  })
  void aPointHasTheSameValuesInEachGridThatHasIt(
      String axes, int column, int row, String tauR, String tauL) {
    Viewport viewport = new Viewport(Stream.of(axes.split(" ")).map(AxisRange::parse).toList());
    ParameterBox box = viewport.over(ParameterBox.of(family, family.example()));
    ParameterSlice slice = new ParameterSlice(family, List.of(), viewport, box);
    GridPoint point = GridPoint.of(1, column, row);

    assertThat(point.level()).isEqualTo(1);
    for (int level = 1; level <= ParameterSlice.FINEST; level++) {
      ParameterBox values = slice.grid(level).point(slice.number(point, level));
      assertThat(values.value("tauR")).hasToString(tauR);
      assertThat(values.value("tauL")).hasToString(tauL);
    }
  }
}
