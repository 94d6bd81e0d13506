package crease.workbench;

import crease.base.Named;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A kind of pane. Register it as a service, and the window's View menu offers it for as long as its
 * bundle is active. A pane that only draws the selected map needs none of this: register a {@code
 * View<MapStudy>}.
 */
@ConsumerType
public interface Pane extends Named {
  /** The words on its tab and in the menu. */
  String title();

  /** Builds the pane when it is first seen, and again after each closing. Called by Swing. */
  Content create(Site site);

  /**
   * Whether File > Open should hand a file to {@link Content#open}.
   *
   * @param head the file's first few thousand characters; empty for a folder
   */
  default boolean opens(Path file, String head) {
    return false;
  }
}
