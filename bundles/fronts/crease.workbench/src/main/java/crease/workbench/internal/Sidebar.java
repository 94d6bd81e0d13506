package crease.workbench.internal;

import com.formdev.flatlaf.util.UIScale;
import crease.workbench.internal.forms.Styles;
import crease.workbench.internal.forms.WheelSteps;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.BoxLayout;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.Scrollable;

/** The forms, in a column of fixed width that scrolls if the window is too short. */
@SuppressWarnings("serial")
final class Sidebar extends JPanel implements Scrollable {
  private static final int WIDTH_IN_UNITS = 244;

  private Sidebar() {
    setLayout(new BoxLayout(this, BoxLayout.Y_AXIS));
    Styles.styled(this, "border: 0,12,8,10");
  }

  static JComponent of(JComponent... forms) {
    Sidebar column = new Sidebar();
    Stream.of(forms).forEach(column::add);
    JScrollPane scroll = new JScrollPane(column);
    scroll.setBorder(BorderFactory.createEmptyBorder());
    WheelSteps.yieldTo(scroll);
    JPanel side = new JPanel(new BorderLayout());
    side.add(scroll);
    side.add(new JSeparator(JSeparator.VERTICAL), BorderLayout.EAST);
    return side;
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    return new Dimension(UIScale.scale(WIDTH_IN_UNITS), 0);
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return UIScale.scale(16);
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return visible.height;
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return false;
  }
}
