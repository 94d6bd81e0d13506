package crease.charts.internal.finish;

import crease.base.BadInputException;
import crease.charts.internal.export.Page;
import crease.charts.internal.layers.Panel;
import crease.figure.FigureOptions;
import crease.figure.PaperSize;
import crease.options.Options;
import java.awt.Dimension;
import java.util.Optional;
import org.jfree.chart.JFreeChart;

/**
 * The size of a figure and of its text. A font size is that of the numbers on the axes; all other
 * text, and the lines, keep their proportion to it.
 */
record Sheet(Optional<PaperSize> size, Optional<Double> font) {
  /** The size of the numbers in the house style. */
  static final float USUAL_FONT = 9;

  private static final double SMALL_FONT = 7;

  /** Below this width in points, which is 12 cm, the text shrinks with the figure. */
  private static final double NARROW = 340;

  /** A side must be so many times as long as the text is high. */
  private static final int FEWEST_LINES = 5;

  /**
   * What some options ask for.
   *
   * @throws BadInputException if no figure could have such text at such a size
   */
  static Sheet of(Options options) {
    Sheet sheet =
        new Sheet(options.find(FigureOptions.SIZE), options.find(FigureOptions.FONT_SIZE));
    double least = FEWEST_LINES * sheet.font.orElse(0.0);
    if (sheet.size.filter(size -> Math.min(size.width(), size.height()) < least).isPresent()) {
      throw Page.noRoom();
    }
    return sheet;
  }

  /** The page of a chart whose view has this size. */
  Page page(JFreeChart chart, Dimension usual) {
    PaperSize paper = size.orElse(new PaperSize(usual.width, usual.height));
    double shrunk = Math.max(SMALL_FONT / USUAL_FONT, Math.min(1, paper.width() / NARROW));
    double scale = font.map(points -> points / ownFont(chart)).orElse(size.isEmpty() ? 1 : shrunk);
    return new Page(chart, paper.width(), paper.height(), scale);
  }

  private static float ownFont(JFreeChart chart) {
    return Panel.of(chart).stream()
        .map(panel -> panel.across().getTickLabelFont().getSize2D())
        .findFirst()
        .orElse(USUAL_FONT);
  }
}
