package crease.workbench.internal.dock;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.DoubleConsumer;
import javax.swing.JComponent;
import javax.swing.JSplitPane;
import javax.swing.plaf.basic.BasicSplitPaneUI;

/** A split whose parts keep their shares when it is resized. */
@SuppressWarnings("serial")
final class ShareSplit extends JSplitPane {
  private static final double LEAST = 0.05;

  private final DoubleConsumer onDrag;
  private double share;
  private int laidOutAt;

  ShareSplit(Layout.Split split, JComponent first, JComponent second, DoubleConsumer onDrag) {
    super(split.abreast() ? HORIZONTAL_SPLIT : VERTICAL_SPLIT, true, first, second);
    this.onDrag = onDrag;
    share = split.share();
    setMinimumSize(UIScale.scale(new Dimension(120, 90)));
    ((BasicSplitPaneUI) getUI())
        .getDivider()
        .addMouseListener(
            new MouseAdapter() {
              @Override
              public void mouseReleased(MouseEvent event) {
                dragged();
              }
            });
  }

  @Override
  public void doLayout() {
    if (length() != laidOutAt) {
      laidOutAt = length();
      super.doLayout();
      setDividerLocation((int) Math.round(share * laidOutAt));
    }
    super.doLayout();
  }

  private void dragged() {
    share = Math.max(LEAST, Math.min(1 - LEAST, (double) getDividerLocation() / length()));
    onDrag.accept(share);
  }

  private int length() {
    return Math.max(1, getOrientation() == HORIZONTAL_SPLIT ? getWidth() : getHeight());
  }
}
