package crease.workbench.internal.dock;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/** Shows the open panes where a {@link Layout} puts them. One of those in sight is active. */
public final class Dock {
  private final JPanel area = new JPanel(new BorderLayout());
  private final List<TabGroup> groups = new ArrayList<>();
  private final Consumer<String> close;
  private final Function<Runnable, JComponent> tools;
  private Map<String, ? extends Dockable> open = Map.of();
  private Layout layout;
  private String active = "";
  private boolean maximised;

  /**
   * A dock with nothing open.
   *
   * @param close is asked to close a pane
   * @param tools makes what stands beside a group's tabs, given what makes that group active
   */
  public Dock(Layout layout, Consumer<String> close, Function<Runnable, JComponent> tools) {
    this.layout = layout;
    this.close = close;
    this.tools = tools;
    area.setName("dock");
  }

  public JComponent component() {
    return area;
  }

  public Layout layout() {
    return layout;
  }

  /** The name of the pane that the menus act on; empty text if none is open. */
  public String active() {
    return active;
  }

  /** Shows these panes and no others. */
  public void setOpen(Map<String, ? extends Dockable> panes) {
    open = Map.copyOf(panes);
    for (String name : panes.keySet()) {
      if (!layout.panes().contains(name)) {
        layout = layout.fronting(name);
      }
    }
    rebuild();
  }

  /**
   * Puts a pane in front, as the active one, for the next {@link #setOpen}. Only its own group
   * stays maximised.
   */
  public void front(String name) {
    layout = layout.fronting(name);
    active = name;
    maximised &= groups.stream().anyMatch(group -> group.names().contains(name));
  }

  /** Takes another layout, for the next {@link #setOpen}. */
  public void arrange(Layout other) {
    layout = other;
    maximised = false;
  }

  /** Makes the active pane's group fill the dock, or gives the others their room back. */
  public void toggleMaximised() {
    maximised = !maximised;
    rebuild();
  }

  /** Brings the next open pane to the front. */
  public void activateNext() {
    List<String> names = layout.panes().stream().filter(open::containsKey).toList();
    if (!names.isEmpty()) {
      active = names.get((names.indexOf(active) + 1) % names.size());
      layout = layout.fronting(active);
      rebuild();
    }
  }

  /** Makes active the group that holds a component, if any does. */
  public void activateAround(java.awt.Component component) {
    groups.stream()
        .filter(group -> SwingUtilities.isDescendingFrom(component, group))
        .forEach(this::activate);
  }

  List<TabGroup> groups() {
    return groups;
  }

  void move(String name, Layout.DropSide side, String anchor) {
    layout = layout.moving(name, side, anchor);
    active = name;
    maximised = false;
    rebuild();
  }

  /** Builds the splits and groups afresh, as a change of theme needs too. */
  public void rebuild() {
    maximised &= open.containsKey(active);
    groups.clear();
    area.removeAll();
    area.add(
        build(layout, "")
            .orElseGet(() -> new JLabel("Open a pane from the View menu.", JLabel.CENTER)));
    groups.stream()
        .filter(group -> group.names().contains(active))
        .findFirst()
        .or(() -> groups.stream().findFirst())
        .ifPresentOrElse(this::activate, () -> active = "");
    area.revalidate();
    area.repaint();
    tellSight();
  }

  private Optional<JComponent> build(Layout part, String path) {
    if (part instanceof Layout.Split split) {
      Optional<JComponent> first = build(split.first(), path + 1);
      Optional<JComponent> second = build(split.second(), path + 2);
      if (first.isEmpty() || second.isEmpty()) {
        return first.or(() -> second);
      }
      return Optional.of(
          new ShareSplit(
              split, first.get(), second.get(), share -> layout = layout.sharing(path, share)));
    }
    List<Dockable> members =
        part.panes().stream().flatMap(name -> Stream.<Dockable>ofNullable(open.get(name))).toList();
    if (members.isEmpty() || (maximised && !part.panes().contains(active))) {
      return Optional.empty();
    }
    return Optional.of(group(members, ((Layout.Tabs) part).front()));
  }

  private TabGroup group(List<Dockable> members, String front) {
    TabGroup group = new TabGroup(members, front, close);
    group.putClientProperty(
        FlatClientProperties.TABBED_PANE_TRAILING_COMPONENT, tools.apply(() -> activate(group)));
    group.addChangeListener(
        event -> {
          // A replaced group still fires events as its tabs are removed.
          if (groups.contains(group)) {
            layout = layout.fronting(group.front().name());
            activate(group);
            tellSight();
          }
        });
    TabDrag drag = new TabDrag(this, group);
    group.addMouseListener(drag);
    group.addMouseMotionListener(drag);
    groups.add(group);
    return group;
  }

  private void activate(TabGroup chosen) {
    active = chosen.front().name();
    groups.forEach(group -> group.setActive(group.equals(chosen)));
  }

  private void tellSight() {
    List<Dockable> inSight = groups.stream().map(TabGroup::front).toList();
    open.values().forEach(pane -> pane.setInSight(inSight.contains(pane)));
  }
}
