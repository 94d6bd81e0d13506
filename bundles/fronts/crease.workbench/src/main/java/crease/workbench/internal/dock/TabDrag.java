package crease.workbench.internal.dock;

import java.awt.Color;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JComponent;
import javax.swing.JRootPane;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/** The mouse on a group's tabs: a drag moves a pane, and a double click maximises it. */
final class TabDrag extends MouseAdapter {
  private static final int THRESHOLD = 8;

  private final Dock dock;
  private final TabGroup home;
  private final Outline outline = new Outline();
  private Point pressed = new Point();
  private int tab = -1;
  private TabGroup.@Nullable Drop drop;

  TabDrag(Dock dock, TabGroup home) {
    this.dock = dock;
    this.home = home;
  }

  @Override
  public void mousePressed(MouseEvent event) {
    pressed = event.getPoint();
    tab = SwingUtilities.isLeftMouseButton(event) ? home.indexAtLocation(pressed.x, pressed.y) : -1;
  }

  @Override
  public void mouseClicked(MouseEvent event) {
    if (tab >= 0 && event.getClickCount() == 2) {
      dock.toggleMaximised();
    }
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    JRootPane root = home.getRootPane();
    if (tab < 0 || root == null || event.getPoint().distance(pressed) < THRESHOLD) {
      return;
    }
    drop = null;
    root.setGlassPane(outline);
    for (TabGroup group : dock.groups()) {
      Point at = SwingUtilities.convertPoint(home, event.getPoint(), group);
      if (group.contains(at)) {
        drop = group.dropAt(at, home.nameAt(tab)).orElse(null);
        if (drop != null) {
          outline.area = SwingUtilities.convertRectangle(group, drop.outline(), outline);
        }
      }
    }
    outline.setVisible(drop != null);
    outline.repaint();
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    outline.setVisible(false);
    TabGroup.Drop chosen = drop;
    drop = null;
    if (chosen != null) {
      dock.move(home.nameAt(tab), chosen.side(), chosen.anchor());
    }
  }

  @SuppressWarnings("serial")
  private static final class Outline extends JComponent {
    private Rectangle area = new Rectangle();

    @Override
    protected void paintComponent(Graphics graphics) {
      Color accent = UIManager.getColor("Component.accentColor");
      graphics.setColor(new Color(accent.getRed(), accent.getGreen(), accent.getBlue(), 60));
      graphics.fillRect(area.x, area.y, area.width, area.height);
      graphics.setColor(accent);
      graphics.drawRect(area.x, area.y, area.width - 1, area.height - 1);
    }
  }
}
