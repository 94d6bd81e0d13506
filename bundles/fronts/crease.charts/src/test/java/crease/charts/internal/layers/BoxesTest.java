package crease.charts.internal.layers;

import static org.assertj.core.api.Assertions.assertThat;

import crease.figure.Patch;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.junit.jupiter.api.Test;

class BoxesTest {
  private static List<Patch.Box> grid(int side, BiPredicate<Integer, Integer> chosen) {
    List<Patch.Box> boxes = new ArrayList<>();
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        if (chosen.test(x, y)) {
          boxes.add(
              new Patch.Box(1.0 * x / side, (x + 1.0) / side, 1.0 * y / side, (y + 1.0) / side));
        }
      }
    }
    return boxes;
  }

  /** Blue boxes with red outlines, on black. */
  private static BufferedImage painted(List<Patch.Box> boxes, boolean outlined, int side) {
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    new Boxes(
            new Patch(0, Float.NaN, boxes, outlined),
            new Rectangle2D.Double(0, 0, 1, 1),
            Color.BLUE,
            Color.RED)
        .paint(
            graphics,
            new PlotFrame(
                new Rectangle2D.Double(0, 0, side, side), new NumberAxis(), new NumberAxis()));
    return image;
  }

  @Test
  void aHundredThousandNeighboursAreOneSquareWithNoSeam() {
    List<Patch.Box> boxes = grid(320, (x, y) -> true);

    assertThat(BoxUnion.boundary(boxes)).singleElement().matches(corners -> corners.size() == 4);
    assertThat(painted(boxes, true, 101).getRGB(0, 0, 101, 101, null, 0, 101))
        .containsOnly(Color.BLUE.getRGB());
  }

  @Test
  void justTheBoxesAreFilledWhereTheyLeaveHolesAndTouchAtCorners() {
    Random random = new Random(1);
    List<Boolean> filled = IntStream.range(0, 32 * 32).mapToObj(i -> random.nextBoolean()).toList();

    BufferedImage image = painted(grid(32, (x, y) -> filled.get(32 * y + x)), false, 32);

    assertThat(IntStream.range(0, 32 * 32).mapToObj(i -> image.getRGB(i % 32, 31 - i / 32)))
        .containsExactlyElementsOf(
            filled.stream().map(in -> (in ? Color.BLUE : Color.BLACK).getRGB()).toList());
  }

  @Test
  void noOutlineDropsOut() {
    BufferedImage image = painted(grid(64, (x, y) -> true), true, 333);

    assertThat(IntStream.range(1, 332).filter(x -> new Color(image.getRGB(x, 2)).getRed() > 0))
        .hasSize(63);
  }
}
