package crease.workbench.internal;

import java.awt.Dimension;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** A component with a small one over its bottom right corner, which takes no room from it. */
@SuppressWarnings("serial")
final class CornerOverlay extends JPanel {
  private final JComponent beneath;
  private final JComponent corner;

  CornerOverlay(JComponent beneath, JComponent corner) {
    super(null);
    this.beneath = beneath;
    this.corner = corner;
    add(corner);
    add(beneath);
  }

  @Override
  public void doLayout() {
    Dimension size = corner.getPreferredSize();
    int width = Math.min(size.width, getWidth());
    beneath.setBounds(0, 0, getWidth(), getHeight());
    corner.setBounds(getWidth() - width, getHeight() - size.height, width, size.height);
  }

  @Override
  public boolean isOptimizedDrawingEnabled() {
    return false;
  }
}
