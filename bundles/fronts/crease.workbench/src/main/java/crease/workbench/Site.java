package crease.workbench;

import crease.base.Workers;
import crease.figure.MapStudy;
import crease.figure.Selection;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What the window offers to one pane. Use it on Swing's thread. All that it starts is cancelled
 * when the pane closes.
 */
@ProviderType
public interface Site {
  /** Moves the shared selection. Every pane in sight follows, this one too. */
  void select(Selection selection);

  /** The one study of the current selection, through which all panes share its proof. */
  MapStudy study();

  /** A new lane. A failure of its work is shown in place of the pane. */
  Lane lane();

  /**
   * Starts long work, with its progress and a button to cancel it in the status bar. A failure is
   * told there too.
   *
   * @param ended runs on Swing's thread afterwards, however the work ended
   * @return what cancels it
   */
  Runnable job(String title, Work work, Runnable ended);

  /**
   * The threads for one piece of long work: as many as are configured now, or else all cores but
   * one, which is left to the other panes. Any thread may ask.
   */
  Workers workers();

  /** A new surface for charts, which leaves the mouse to the pane. */
  ChartCanvas canvas();

  /** A new surface for charts, which zooms, pans and shows coordinates by itself. */
  ZoomableCanvas zoomableCanvas();

  /** The theme in use. Ask while painting: the window repaints when it changes. */
  Theme theme();

  /**
   * The pane's own settings, which it may change. They are restored at the next start, without
   * validation.
   */
  Map<String, String> memory();

  /** Puts a line in the status bar. */
  void tell(String message);
}
