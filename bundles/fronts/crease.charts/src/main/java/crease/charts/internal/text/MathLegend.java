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
  private final float size;

  public MathLegend(LegendItemSource source, float size) {
    super(source, new CentredRows(), new ColumnArrangement());
    this.size = size;
    setPosition(RectangleEdge.BOTTOM);
    setItemFont(Typeface.UPRIGHT.at(size));
  }

  @Override
  protected Block createLegendItemBlock(LegendItem item) {
    BlockContainer outer = (BlockContainer) super.createLegendItemBlock(item);
    BlockContainer stock = (BlockContainer) outer.getBlocks().get(0);
    MathTitle label = new MathTitle(item.getLabel(), size, Color.BLACK);
    label.setPadding(new RectangleInsets(1.5, 2, 1.5, 9));
    BlockContainer entry = new BlockContainer(new BorderArrangement());
    entry.add((Block) stock.getBlocks().get(0), RectangleEdge.LEFT);
    entry.add(label, RectangleEdge.RIGHT);
    return entry;
  }
}
