package crease.plane.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crease.exact.Interval;
import crease.model.ParameterBox;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Six units across 600 pixels and two up 400, so a pixel is 0.01 by 0.005. */
class PixelMappingTest {
  private static final Rectangle2D AREA = new Rectangle2D.Double(50, 20, 600, 400);
  private static final PixelMapping PAPER = mapping("tauR=-3:3", "tauL=0:2");

  private static PixelMapping mapping(String... sides) {
    return new PixelMapping(new Viewport(Stream.of(sides).map(AxisRange::parse).toList()), AREA);
  }

  private static ParameterBox pick(PixelMapping mapping, double x, double y) {
    Map<String, Interval> ranges = new LinkedHashMap<>();
    mapping.viewport().sides().forEach(side -> ranges.put(side.name(), side.range()));
    return mapping.pick(new ParameterBox(ranges), new Point2D.Double(x, y));
  }

  @Test
  void aPixelPicksShortDecimalsWithinTheRanges() {
    assertThat(pick(PAPER, 210.3, 150.4)).hasToString("tauR=-1.4 tauL=1.35");
    assertThat(pick(PAPER, -500, -500)).hasToString("tauR=-3 tauL=2");
    assertThat(pick(mapping("a=1000:7000"), 173, 0)).hasToString("a=2230");
  }

  @Test
  void aPickedPointIsMarkedWithinTwoPixelsAtEveryDepthOfZoom() {
    Random random = new Random(6);
    PixelMapping mapping = PAPER;
    for (int depth = 0; depth < 60; depth++) {
      Point2D pixel = new Point2D.Double(50 + random.nextInt(600), 20 + random.nextInt(400));
      Rectangle2D mark = mapping.place(pick(mapping, pixel.getX(), pixel.getY()));
      assertThat(mark.getX()).isCloseTo(pixel.getX(), within(2.0));
      assertThat(mark.getY()).isCloseTo(pixel.getY(), within(2.0));
      mapping = new PixelMapping(mapping.zoomed(pixel, 0.5), AREA);
    }
    assertThat(mapping.viewport().across().range().width().toDouble()).isBetween(0.9e-12, 2.1e-12);
  }

  @Test
  void zoomingKeepsThePointUnderThePointerAndPanningTheWidth() {
    Point2D pointer = new Point2D.Double(250, 120);
    assertThat(PAPER.zoomed(pointer, 0.5)).hasToString("tauR=-2:1 tauL=0.75:1.75");
    assertThat(PAPER.dragged(pointer, new Point2D.Double(350, 220)))
        .hasToString("tauR=-4:2 tauL=0.5:2.5");
  }

  @Test
  void aRectangleMayBeDraggedFromAnyCornerButNeedsAnArea() {
    Point2D corner = new Point2D.Double(250, 120);
    assertThat(PAPER.between(corner, new Point2D.Double(150, 220)).orElseThrow())
        .hasToString("tauR=-2:-1 tauL=1:1.5");
    assertThat(PAPER.between(corner, new Point2D.Double(150, 120))).isEmpty();
  }
}
