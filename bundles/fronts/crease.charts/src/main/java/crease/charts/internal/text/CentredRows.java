package crease.charts.internal.text;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.block.Block;
import org.jfree.chart.block.BlockContainer;
import org.jfree.chart.block.FlowArrangement;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.Size2D;
import org.jfree.chart.ui.VerticalAlignment;

/** Blocks that flow into rows, each of which is centred. */
@SuppressWarnings("serial")
final class CentredRows extends FlowArrangement {
  /** With no gaps: each block brings its own. */
  CentredRows() {
    super(HorizontalAlignment.CENTER, VerticalAlignment.CENTER, 0, 0);
  }

  @Override
  public Size2D arrange(BlockContainer container, Graphics2D graphics, RectangleConstraint room) {
    Size2D size = super.arrange(container, graphics, room);
    List<Block> row = new ArrayList<>();
    for (Object item : container.getBlocks()) {
      Block block = (Block) item;
      if (block.getBounds().getX() == 0) {
        centre(row, size.getWidth());
        row.clear();
      }
      row.add(block);
    }
    centre(row, size.getWidth());
    return size;
  }

  private static void centre(List<Block> row, double width) {
    double used = row.stream().mapToDouble(block -> block.getBounds().getMaxX()).max().orElse(0);
    for (Block block : row) {
      Rectangle2D at = block.getBounds();
      block.setBounds(
          new Rectangle2D.Double(
              at.getX() + (width - used) / 2, at.getY(), at.getWidth(), at.getHeight()));
    }
  }
}
