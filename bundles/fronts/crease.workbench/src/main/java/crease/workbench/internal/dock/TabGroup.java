package crease.workbench.internal.dock;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import javax.swing.JTabbedPane;

/** One group of tabs on the screen. */
@SuppressWarnings("serial")
final class TabGroup extends JTabbedPane {
  private static final double EDGE = 0.25;

  private final List<Dockable> members;

  /** Where a dragged tab would go, and the rectangle of the group that shows it. */
  record Drop(Layout.DropSide side, String anchor, Rectangle outline) {}

  TabGroup(List<Dockable> members, String front, Consumer<String> close) {
    super(TOP, SCROLL_TAB_LAYOUT);
    this.members = List.copyOf(members);
    putClientProperty("html.disable", true);
    putClientProperty(FlatClientProperties.TABBED_PANE_TAB_CLOSABLE, true);
    putClientProperty(FlatClientProperties.TABBED_PANE_TAB_CLOSE_TOOLTIPTEXT, "Close");
    IntConsumer closeAt = index -> close.accept(nameAt(index));
    putClientProperty(FlatClientProperties.TABBED_PANE_TAB_CLOSE_CALLBACK, closeAt);
    setMinimumSize(UIScale.scale(new Dimension(120, 90)));
    members.forEach(member -> addTab(member.title(), member.component()));
    setSelectedIndex(Math.max(0, names().indexOf(front)));
  }

  List<String> names() {
    return members.stream().map(Dockable::name).toList();
  }

  String nameAt(int index) {
    return members.get(index).name();
  }

  Dockable front() {
    return members.get(Math.max(0, getSelectedIndex()));
  }

  /** Only the group that the menus act on has a coloured underline. */
  void setActive(boolean active) {
    String colour = active ? "$Component.accentColor" : "$Component.borderColor";
    putClientProperty(
        FlatClientProperties.STYLE,
        "underlineColor: " + colour + "; inactiveUnderlineColor: " + colour);
  }

  /**
   * Where a pane would go if it were dropped at a point of this group; empty if it would not move.
   */
  Optional<Drop> dropAt(Point at, String pane) {
    int tab = indexAtLocation(at.x, at.y);
    if (tab >= 0) {
      return Optional.of(new Drop(Layout.DropSide.BEFORE, nameAt(tab), getBoundsAt(tab)))
          .filter(drop -> !drop.anchor().equals(pane));
    }
    Layout.DropSide side = sideAt(at);
    return names().stream()
        .filter(name -> !name.equals(pane))
        .findFirst()
        .map(anchor -> new Drop(side, anchor, outline(side)));
  }

  private Layout.DropSide sideAt(Point at) {
    double x = at.getX() / getWidth();
    double y = at.getY() / getHeight();
    double across = Math.min(x, 1 - x);
    double up = Math.min(y, 1 - y);
    if (at.y < front().component().getY() || Math.min(across, up) > EDGE) {
      return Layout.DropSide.AMONG;
    }
    if (across < up) {
      return x < 0.5 ? Layout.DropSide.LEFT : Layout.DropSide.RIGHT;
    }
    return y < 0.5 ? Layout.DropSide.ABOVE : Layout.DropSide.BELOW;
  }

  private Rectangle outline(Layout.DropSide side) {
    int width = getWidth();
    int height = getHeight();
    return switch (side) {
      case LEFT -> new Rectangle(0, 0, width / 2, height);
      case RIGHT -> new Rectangle(width / 2, 0, width / 2, height);
      case ABOVE -> new Rectangle(0, 0, width, height / 2);
      case BELOW -> new Rectangle(0, height / 2, width, height / 2);
      case BEFORE, AMONG -> new Rectangle(0, 0, width, height);
    };
  }
}
