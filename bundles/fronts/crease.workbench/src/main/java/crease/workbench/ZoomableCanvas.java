package crease.workbench;

import crease.figure.Extent;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A canvas that answers the {@link Gestures} by itself: it zooms and pans its chart, and shows the
 * coordinates under the pointer. The zoom outlasts the chart. Use it on Swing's thread.
 */
@ProviderType
public interface ZoomableCanvas extends ChartCanvas {
  /** The ranges that it is zoomed to; empty while it shows those of its chart. */
  Optional<Extent> window();

  /**
   * Zooms to some ranges, or back.
   *
   * @throws crease.base.BadInputException if its chart cannot show them
   */
  void setWindow(Optional<Extent> window);
}
