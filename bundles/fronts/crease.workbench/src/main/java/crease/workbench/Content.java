package crease.workbench;

import crease.figure.Selection;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JComponent;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One open pane. Swing's thread calls every method, so each returns at once and leaves its work to
 * a {@link Lane}. What one throws is shown in the pane.
 */
@ConsumerType
public interface Content {
  JComponent component();

  /**
   * Follows the selection. Called when the pane comes into sight, and while it is in sight whenever
   * the selection or the installed bundles change. What it showed of another selection must be
   * removed or {@link ChartCanvas#outdate outdated} before this returns.
   */
  void show(Selection selection);

  /** The pane is out of sight, and should stop its lanes until the next {@link #show}. */
  default void hide() {}

  /** Reads a file that its {@link Pane#opens pane accepted}. */
  default void open(Path file) {}

  /** What can be exported now; empty while there is no current result. */
  default Optional<Exhibit> exhibit() {
    return Optional.empty();
  }
}
