package crease.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;
import org.jfree.data.xy.DefaultXYDataset;
import org.junit.jupiter.api.Test;

class ChartDataTest {
  @Test
  void layersPixelsAndDatasetsAllGiveTheirPoints() {
    BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(1, 0, 0xFF0072B2);
    Range range = new Range(0, 4);
    XYPlot plot =
        new Drawing()
            .image(image, at(0, 2), at(4, 0))
            .curves(
                "$x$", List.of(List.of(at(0, 1)), List.of(at(2, 3))), Color.RED, HouseStyle.line(1))
            .plot(HouseStyle.axis("x", range), HouseStyle.axis("y", range));
    DefaultXYDataset data = new DefaultXYDataset();
    data.addSeries("own", new double[][] {{0.5}, {1.5}});
    plot.setDataset(data);

    assertThat(ChartData.rows(HouseStyle.chart(plot, "", List.of())).map(r -> String.join(",", r)))
        .containsExactly(
            "1,#0072B2,pixel,1,3.0,1.0",
            "1,x,curve,1,0.0,1.0",
            "1,x,curve,2,2.0,3.0",
            "1,own,point,1,0.5,1.5");
  }

  private static Point2D at(double x, double y) {
    return new Point2D.Double(x, y);
  }
}
