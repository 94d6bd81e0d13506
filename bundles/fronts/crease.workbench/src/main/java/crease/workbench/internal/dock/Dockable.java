package crease.workbench.internal.dock;

import javax.swing.JComponent;

/** What a tab holds. */
public interface Dockable {
  String name();

  String title();

  JComponent component();

  /** Told whether it is now in sight, perhaps more than once. */
  void setInSight(boolean inSight);
}
