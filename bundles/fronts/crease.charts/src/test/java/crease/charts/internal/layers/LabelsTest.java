package crease.charts.internal.layers;

import static org.assertj.core.api.Assertions.assertThat;

import crease.charts.HouseStyle;
import crease.charts.internal.layers.Label.Placement;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelsTest {
  private static final PlotFrame FRAME =
      new PlotFrame(
          new Rectangle2D.Double(0, 0, 300, 300),
          HouseStyle.axis("x", new Range(0, 1)),
          HouseStyle.axis("y", new Range(0, 1)));

  @ParameterizedTest
  @CsvSource({"0.5, 0.5", "0.08, 0.08", "0.5, 0.99"})
  void eightLabelsOfOnePointStayApartAndInside(double x, double y) {
    Label label = Label.of("$F(S)$", new Point2D.Double(x, y));
    List<Placement> placed = new Labels(Collections.nCopies(8, label), List.of()).place(FRAME);
    assertThat(placed).hasSize(8);
    for (Placement one : placed) {
      assertThat(FRAME.area().contains(one.box())).isTrue();
      assertThat(placed)
          .filteredOn(other -> other.box().intersects(one.box()))
          .containsExactly(one);
    }
  }

  @Test
  void aLabelKeepsOffTheInk() {
    List<Point2D> rightHalf =
        List.of(
            new Point2D.Double(0.5, 0),
            new Point2D.Double(1, 0),
            new Point2D.Double(1, 1),
            new Point2D.Double(0.5, 1));
    Labels labels =
        new Labels(
            List.of(Label.of("$S$", new Point2D.Double(0.5, 0.5))),
            List.of(new Regions(List.of(rightHalf), Color.BLACK, Color.BLACK)));
    assertThat(labels.place(FRAME).get(0).box().getMaxX()).isBetween(140.0, 150.0);
  }

  @Test
  void aRegionsNameStandsInsideItAndOffALineThroughItsMiddle() {
    Layer line =
        new Curves(
            List.of(List.of(new Point2D.Double(0, 0.5), new Point2D.Double(1, 0.5))),
            Color.BLACK,
            HouseStyle.line(1));
    Label label = new Label("$D_2$", Optional.empty(), strip(0.4, 0.6));
    Rectangle2D box = new Labels(List.of(label), List.of(line)).place(FRAME).get(0).box();
    assertThat(box.getCenterY()).isBetween(125.0, 175.0);
    assertThat(box.intersectsLine(0, 150, 300, 150)).isFalse();
  }

  @Test
  void aThinRegionIsPointedAtOrLeftUnnamed() {
    List<Point2D> thin = strip(0.49, 0.51);
    assertThat(new Label("$D_2$", Optional.empty(), thin).places(FRAME)).isEmpty();
    assertThat(new Label("$D_2$", Optional.of(new Point2D.Double(0.5, 0.5)), thin).places(FRAME))
        .isNotEmpty()
        .allMatch(place -> place.isTied() && place.box().getMinX() > 150);
  }

  private static List<Point2D> strip(double low, double high) {
    return List.of(
        new Point2D.Double(0, low),
        new Point2D.Double(1, low),
        new Point2D.Double(1, high),
        new Point2D.Double(0, high));
  }
}
