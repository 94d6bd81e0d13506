package crease.workbench.internal.panes;

import crease.workbench.Pane;
import java.util.Locale;

/** A pane that the window makes of a service, such as a view or an analysis. */
public interface ServicePane extends Pane {
  Object service();

  /** A name as the title of a pane. */
  static String titled(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('-', ' ');
  }
}
