package crease.charts.internal.text;

import crease.charts.Palette;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.LegendItem;
import org.jfree.chart.block.AbstractBlock;
import org.jfree.chart.block.Block;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.ui.Size2D;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a legend that is a number on its colour. Neighbours touch, and so form a strip, which
 * goes on in the next row if it is too long.
 */
@SuppressWarnings("serial")
public final class StripCell extends LegendItem {
  private static final float NUMBER_SCALE = 0.69f;
  private static final double PADDING = 0.6;
  private static final double AFTER_HEADING = 3;
  private static final double AFTER_STRIP = 6.5;

  private final String heading;
  private final String number;
  private final Color color;
  private final boolean last;

  /**
   * One cell.
   *
   * @param label what it means, in full
   * @param heading markup that stands before it; empty unless it is the first of its strip
   * @param last whether it ends its strip
   */
  public StripCell(String label, String heading, String number, Color color, boolean last) {
    super(label, color);
    this.heading = heading;
    this.number = number;
    this.color = color;
    this.last = last;
  }

  /** Its place in a legend whose text has this size. */
  Block block(float size) {
    return new CellBlock(size);
  }

  private final class CellBlock extends AbstractBlock implements Block {
    private final float size;

    CellBlock(float size) {
      this.size = size;
    }

    @Override
    public Size2D arrange(Graphics2D graphics, RectangleConstraint room) {
      return new Size2D(
          indent() + side() + (last ? AFTER_STRIP : 0),
          words().height() + 2 * MathLegend.ABOVE_AND_BELOW);
    }

    @Override
    public void draw(Graphics2D graphics, Rectangle2D area) {
      double top = area.getY() + MathLegend.ABOVE_AND_BELOW;
      graphics.setPaint(Color.BLACK);
      words().draw(graphics, area.getX(), top);
      Rectangle2D cell = new Rectangle2D.Double(area.getX() + indent(), top + 1, side(), size + 1);
      graphics.setPaint(color);
      graphics.fill(cell);
      Rectangle2D text = digits().boxAround(cell.getCenterX(), cell.getCenterY());
      graphics.setPaint(Palette.inkOn(color));
      digits().draw(graphics, text.getX(), text.getY());
    }

    @Override
    public @Nullable Object draw(Graphics2D graphics, Rectangle2D area, @Nullable Object params) {
      draw(graphics, area);
      return null;
    }

    private MathText words() {
      return new MathText(heading, size);
    }

    private MathText digits() {
      return new MathText(number, NUMBER_SCALE * size);
    }

    private double indent() {
      return heading.isEmpty() ? 0 : words().width() + AFTER_HEADING;
    }

    private double side() {
      return Math.max(NUMBER_SCALE * size, digits().width()) + 2 * PADDING;
    }
  }
}
