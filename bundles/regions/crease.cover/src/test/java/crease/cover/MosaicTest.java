package crease.cover;

import static org.assertj.core.api.Assertions.assertThat;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.figure.Patch;
import crease.figure.Plane;
import crease.figure.Raster;
import crease.model.Assignment;
import crease.model.ParameterBox;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MosaicTest {
  private static ParameterBox box(String words) {
    Map<String, Interval> ranges = new LinkedHashMap<>();
    Stream.of(words.split(" ", -1))
        .map(Assignment::parse)
        .forEach(word -> ranges.put(word.name(), word.range()));
    return new ParameterBox(ranges);
  }

  private static Part proved(ParameterBox box) {
    return new Part(box, Fate.PROVED, Optional.of(Rational.of(2)));
  }

  private static Plane proved(String whole, String... parts) {
    Mosaic mosaic = new Mosaic("family", box(whole));
    for (String part : parts) {
      mosaic.add(proved(box(part)));
    }
    return mosaic.plane();
  }

  private static String labelAt(Plane plane, double across, double up) {
    Raster raster = plane.rasters().get(0);
    int shade = raster.shade((int) (across * raster.width()), (int) (up * raster.height()));
    return raster.legend().shades().get(shade).label();
  }

  @Test
  void oneRangeIsAStripInWhichACellPartlyProvedIsOpen() {
    Plane plane = proved("a=0:4 b=1", "a=2:4 b=1", "a=0:0.003 b=1");

    assertThat(plane.up()).isEmpty();
    assertThat(labelAt(plane, 0.75, 0)).isEqualTo("proved chaotic");
    assertThat(labelAt(plane, 0, 0)).isEqualTo("open");
  }

  @Test
  void twoRangesAreAPlane() {
    Plane plane = proved("a=0:4 b=0:8", "a=0:2 b=4:8");

    assertThat(labelAt(plane, 0.25, 0.75)).isEqualTo("proved chaotic");
    assertThat(labelAt(plane, 0.75, 0.25)).isEqualTo("open");
    assertThat(plane.notes()).containsExactly("25% of the whole is proved, in 1 box");
  }

  @Test
  void provedBoxesAreDrawnAsTheyAreEvenWithinACell() {
    Plane plane = proved("a=0:4 b=0:8", "a=0:2 b=4:8", "a=2:2.0009765625 b=0:1");

    assertThat(plane.patches()).hasSize(2);
    assertThat(plane.patches().get(1).boxes())
        .containsExactly(
            new Patch.Box(0, 0.5, 0.5, 1), new Patch.Box(0.5, 0.5 + 1 / 4096.0, 0, 0.125));
  }

  @Test
  void furtherRangesAreShownByTheirProvedShare() {
    Plane plane = proved("a=0:4 b=0:1 c=0:8", "a=0:2 b=0:0.25 c=0:8", "a=0:2 b=0.5:1 c=0:8");

    assertThat(plane.across()).isEqualTo("a");
    assertThat(plane.up()).contains("c");
    assertThat(plane.rasters().get(0).amount(0, 0)).isEqualTo(0.75f);
    assertThat(labelAt(plane, 0.75, 0.5)).isEqualTo("open");
  }

  @Test
  void anAtlasShowsChaosPeriodsAndBoth() {
    Mosaic mosaic = new Mosaic("family", box("a=0:5"), Atlas.CLAIMS, Optional.empty());
    mosaic.add("chaos", proved(box("a=0:2")));
    mosaic.add("stable", new Part(box("a=1:3"), Fate.PROVED, Optional.empty(), Optional.of(10)));
    mosaic.add("stable", new Part(box("a=3:4"), Fate.PROVED, Optional.empty(), Optional.of(100)));
    Plane plane = mosaic.plane();

    assertThat(Stream.of(0.1, 0.3, 0.9).map(across -> labelAt(plane, across, 0)))
        .containsExactly(
            "proved chaotic", "proved chaotic, and a stable cycle proved beside it", "open");
    assertThat(Stream.of(300, 500, 700).map(cell -> plane.rasters().get(0).amount(cell, 0)))
        .as("the logarithms of the periods")
        .containsExactly(Float.NaN, 1f, 2f);
  }

  /** With a share of 2^-60 left out, a cell is not wholly proved; with that added, it is. */
  @Test
  void theSmallestBoxDecidesItsCell() {
    for (int ranges = 1; ranges <= 3; ranges++) {
      List<String> names = List.of("a", "b", "c").subList(0, ranges);
      ParameterBox rest = box(String.join("=0:1 ", names) + "=0:1");
      Mosaic mosaic = new Mosaic("family", rest);
      for (int level = 0; level < 60; level++) {
        // Each side closes in on 1/3, which is 0.0101... in binary.
        String name = names.get(level % ranges);
        Interval side = rest.range(name);
        ParameterBox lower = rest.with(name, new Interval(side.low(), side.middle()));
        ParameterBox upper = rest.with(name, new Interval(side.middle(), side.high()));
        boolean below = level / ranges % 2 == 0;
        mosaic.add(proved(below ? upper : lower));
        rest = below ? lower : upper;
      }

      assertThat(labelAt(mosaic.plane(), 1 / 3.0, 1 / 3.0)).isEqualTo("open");
      mosaic.add(proved(rest));
      assertThat(labelAt(mosaic.plane(), 1 / 3.0, 1 / 3.0)).isEqualTo("proved chaotic");
    }
  }

  @Test
  void aShareJustShortOfAllIsNotRoundedUpToIt() {
    Plane plane = proved("a=0:4 b=0:1 c=0:8", "a=0:4 b=1e-9:1 c=0:8");

    assertThat(plane.rasters().get(0).amount(0, 0)).isLessThan(1f);
  }
}
