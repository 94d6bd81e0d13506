package crease.charts.internal.text;

import java.awt.Color;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemSource;
import org.jfree.chart.block.Block;
import org.jfree.chart.block.BlockContainer;
import org.jfree.chart.block.BorderArrangement;
import org.jfree.chart.block.ColumnArrangement;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** A legend below the plot, whose labels are {@link MathText}. */
@SuppressWarnings("serial")
public final class MathLegend extends LegendTitle {
  /** The space on each side of a row of entries. */
  static final double ABOVE_AND_BELOW = 1.5;

  private final float size;

  public MathLegend(LegendItemSource source, float size) {
    super(source, new CentredRows(), new ColumnArrangement());
    this.size = size;
    setPosition(RectangleEdge.BOTTOM);
    setLegendItemGraphicPadding(new RectangleInsets(2, 0, 2, 0));
    setItemFont(Typeface.UPRIGHT.at(size));
  }

  @Override
  protected Block createLegendItemBlock(LegendItem item) {
    if (item instanceof StripCell cell) {
      return cell.block(size);
    }
    BlockContainer outer = (BlockContainer) super.createLegendItemBlock(item);
    BlockContainer stock = (BlockContainer) outer.getBlocks().get(0);
    MathTitle label = new MathTitle(item.getLabel(), size, Color.BLACK);
    label.setPadding(new RectangleInsets(ABOVE_AND_BELOW, 2.5, ABOVE_AND_BELOW, 6.5));
    BlockContainer entry = new BlockContainer(new BorderArrangement());
    entry.add((Block) stock.getBlocks().get(0), RectangleEdge.LEFT);
    entry.add(label, RectangleEdge.RIGHT);
    return entry;
  }
}
