package crease.figure;

import crease.base.UnavailableException;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The desktop window, as commands see it. Any thread but Swing's may call it. */
@ProviderType
public interface Desktop {
  /**
   * The namespace of the optional requirement by which a bundle says that it is of no use without a
   * display.
   */
  String DISPLAY = "crease.display";

  /**
   * Opens the window, or brings it to the front.
   *
   * @param start what to select, in place of what was selected last
   * @throws UnavailableException if the display cannot be reached
   */
  void open(Optional<Selection> start);

  /** Has the open window read a map file, a certificate or another saved result. */
  void read(Path file);

  /** What is selected; empty if the window is closed, or no family is installed. */
  Optional<Selection> selection();

  /** Moves the selection of the open window. */
  void select(Selection selection);

  /** Returns when no window is open. */
  void awaitClose() throws InterruptedException;

  /** Closes the window, if it is open, and saves its settings. */
  void close();
}
