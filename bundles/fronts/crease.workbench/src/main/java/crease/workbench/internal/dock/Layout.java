package crease.workbench.internal.dock;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Where panes belong: a tree of splits with groups of tabs at its leaves. A pane keeps its place
 * while it is closed or its bundle is away. Immutable.
 */
public sealed interface Layout {

  /** A group of panes, of which one is in front. */
  record Tabs(List<String> panes, String front) implements Layout {
    public Tabs {
      panes = List.copyOf(panes);
    }
  }

  /** Two parts, side by side or one above the other, of which the first gets a share. */
  record Split(boolean abreast, double share, Layout first, Layout second) implements Layout {
    public Split {
      if (!(share > 0 && share < 1)) {
        throw new IllegalArgumentException("a share of " + share + " is not between 0 and 1");
      }
    }

    Split with(Layout newFirst, Layout newSecond) {
      return new Split(abreast, share, newFirst, newSecond);
    }

    @Override
    public List<String> panes() {
      return Stream.concat(first.panes().stream(), second.panes().stream()).toList();
    }
  }

  /** Where a pane is put, seen from another. */
  enum DropSide {
    LEFT,
    RIGHT,
    ABOVE,
    BELOW,
    /** In its group, as the tab before it. */
    BEFORE,
    /** In its group, as the last tab. */
    AMONG
  }

  /** All the panes, from the top left. */
  List<String> panes();

  /** With a pane in front of its group. One that has no place joins the last group. */
  default Layout fronting(String pane) {
    List<String> all = panes();
    if (all.contains(pane)) {
      return changing(pane, tabs -> new Tabs(tabs.panes(), pane));
    }
    return all.isEmpty()
        ? new Tabs(List.of(pane), pane)
        : moving(pane, DropSide.AMONG, all.get(all.size() - 1));
  }

  /** With a pane beside another, or in its group. */
  default Layout moving(String pane, DropSide side, String anchor) {
    if (pane.equals(anchor) || !panes().contains(anchor)) {
      return this;
    }
    Tabs alone = new Tabs(List.of(pane), pane);
    return without(pane)
        .changing(
            anchor,
            tabs ->
                switch (side) {
                  case LEFT -> new Split(true, 0.5, alone, tabs);
                  case RIGHT -> new Split(true, 0.5, tabs, alone);
                  case ABOVE -> new Split(false, 0.5, alone, tabs);
                  case BELOW -> new Split(false, 0.5, tabs, alone);
                  case BEFORE -> inserting(tabs, tabs.panes().indexOf(anchor), pane);
                  case AMONG -> inserting(tabs, tabs.panes().size(), pane);
                });
  }

  /**
   * This layout with a new share for one split. The path leads to it from the root: 1 enters a
   * first part and 2 a second.
   */
  default Layout sharing(String path, double share) {
    if (!(this instanceof Split split)) {
      return this;
    }
    if (path.isEmpty()) {
      return new Split(split.abreast(), share, split.first(), split.second());
    }
    return path.startsWith("1")
        ? split.with(split.first().sharing(path.substring(1), share), split.second())
        : split.with(split.first(), split.second().sharing(path.substring(1), share));
  }

  private Layout changing(String pane, Function<Tabs, Layout> change) {
    if (this instanceof Split split) {
      return split.with(
          split.first().changing(pane, change), split.second().changing(pane, change));
    }
    return panes().contains(pane) ? change.apply((Tabs) this) : this;
  }

  private Layout without(String pane) {
    if (this instanceof Split split) {
      Layout first = split.first().without(pane);
      Layout second = split.second().without(pane);
      if (first.panes().isEmpty()) {
        return second;
      }
      return second.panes().isEmpty() ? first : split.with(first, second);
    }
    List<String> rest = panes().stream().filter(other -> !other.equals(pane)).toList();
    return new Tabs(rest, ((Tabs) this).front());
  }

  private static Tabs inserting(Tabs tabs, int index, String pane) {
    List<String> panes = new ArrayList<>(tabs.panes());
    panes.add(index, pane);
    return new Tabs(panes, pane);
  }
}
