package crease.charts.internal.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crease.exact.Interval;
import crease.exact.Point;
import crease.exact.Rational;
import crease.figure.Legend;
import crease.figure.Plane;
import crease.figure.Raster;
import crease.figure.Shade;
import crease.model.Assignment;
import crease.model.ParameterBox;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.junit.jupiter.api.Test;

class PlaneViewTest {
  private static final Legend LEGEND =
      new Legend(
          List.of(
              new Shade("blue", Shade.BLUE),
              new Shade("unused", Shade.GREY),
              new Shade("orange", Shade.ORANGE)),
          Optional.empty());

  private static Plane plane(String range, Legend legend, byte[] shades, float... amounts) {
    Interval side = Assignment.parse("side=" + range).range();
    return new Plane(
        "Title",
        List.of(),
        "bcnf",
        new ParameterBox(Map.of("tauL", side, "tauR", side)),
        "tauR",
        Optional.of("tauL"),
        List.of(new Raster(side, side, 2, legend, shades, amounts)),
        List.of());
  }

  /** The colours in the middles of the quarters: the lower row and then the upper. */
  private static List<Integer> quarters(Plane plane) {
    ChartRenderingInfo info = new ChartRenderingInfo();
    BufferedImage image = new PlaneView().chart(plane).createBufferedImage(432, 378, info);
    Rectangle2D area = info.getPlotInfo().getDataArea();
    return IntStream.range(0, 4)
        .mapToObj(
            n ->
                0xFFFFFF
                    & image.getRGB(
                        (int) (area.getMinX() + area.getWidth() * (n % 2 == 0 ? 0.25 : 0.75)),
                        (int) (area.getMaxY() - area.getHeight() * (n < 2 ? 0.25 : 0.75))))
        .toList();
  }

  @Test
  void aLaterRasterHidesAnEarlierOneExceptWhereItIsClear() {
    Plane coarse = plane("0:1", LEGEND, new byte[] {0, 0});
    Plane both = coarse.under(plane("0:1", LEGEND, new byte[] {-1, 2, -1, -1}).rasters().get(0));
    assertThat(quarters(both)).containsExactly(Shade.BLUE, Shade.ORANGE, Shade.BLUE, Shade.BLUE);
  }

  @Test
  void theLegendListsTheShadesThatOccurAndTheCurves() {
    Plane.Curve curve =
        new Plane.Curve(
            new Shade("corners", Shade.BLACK),
            List.of(List.of(Point.ORIGIN, Point.of(Rational.ONE, Rational.ONE))));
    LegendItemCollection items =
        new PlaneView()
            .chart(plane("0:1", LEGEND, new byte[] {2, 0}).under(curve))
            .getPlot()
            .getLegendItems();
    assertThat(IntStream.range(0, items.getItemCount()).mapToObj(i -> items.get(i).getLabel()))
        .containsExactly("blue", "orange", "corners");
  }

  @Test
  void aFilledCurveHidesWhatItEncloses() {
    Rational half = Rational.of(1, 2);
    List<Point> square =
        List.of(
            Point.ORIGIN,
            Point.of(half, Rational.ZERO),
            Point.of(half, half),
            Point.of(Rational.ZERO, half));
    Plane.Curve box = new Plane.Curve(new Shade("box", Shade.GREEN), List.of(square), true);
    assertThat(quarters(plane("0:1", LEGEND, new byte[] {0, 0}).under(box)))
        .containsExactly(Shade.GREEN, Shade.BLUE, Shade.BLUE, Shade.BLUE);
  }

  @Test
  void thirtyPeriodsTakeOneRowOfTheLegendAndEachKeepsItsColour() {
    List<Shade> periods =
        IntStream.rangeClosed(1, 30).mapToObj(n -> new Shade("period " + n, 0x070301 * n)).toList();
    byte[] all = new byte[30];
    IntStream.range(0, 30).forEach(n -> all[n] = (byte) n);
    Legend legend = new Legend(periods, Optional.empty());
    ChartRenderingInfo many = new ChartRenderingInfo();
    ChartRenderingInfo few = new ChartRenderingInfo();

    BufferedImage image =
        new PlaneView().chart(plane("0:1", legend, all)).createBufferedImage(432, 330, many);
    new PlaneView()
        .chart(plane("0:1", legend, new byte[] {0, 1}))
        .createBufferedImage(432, 330, few);

    assertThat(many.getPlotInfo().getDataArea().getHeight())
        .isCloseTo(few.getPlotInfo().getDataArea().getHeight(), within(1.0));
    assertThat(IntStream.of(image.getRGB(0, 310, 432, 20, null, 0, 432)).map(rgb -> rgb & 0xFFFFFF))
        .containsAll(periods.stream().map(Shade::rgb).toList());
  }

  @Test
  void amountsSpanTheRampAndOtherCellsKeepTheirShades() {
    Legend ramp = new Legend(LEGEND.shades(), Optional.of("amount"));
    assertThat(quarters(plane("0:1", ramp, new byte[] {0, 0, 2, -1}, 3, 5, Float.NaN, Float.NaN)))
        .containsExactly(0x440154, 0xFDE725, Shade.ORANGE, Shade.WHITE);
  }

  @Test
  void aRangeTooNarrowForDoublesIsDrawnFromItsExactOrigin() {
    Plane plane = plane("1.35:1.35000000000000000001", LEGEND, new byte[] {0, 2});
    JFreeChart chart = new PlaneView().chart(plane);
    assertThat(chart.getXYPlot().getDomainAxis().getLabel()).isEqualTo("$τ_{R}$ − 1.35");
    assertThat(quarters(plane)).containsExactly(Shade.BLUE, Shade.ORANGE, Shade.BLUE, Shade.ORANGE);
  }
}
