package crease.workbench.internal;

import crease.workbench.Theme;
import crease.workbench.internal.dock.Layout;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The window's state, which is restored at the next start.
 *
 * @param open the names of the open panes, installed or not
 * @param memories each pane's own settings, by its name
 */
record WindowSettings(
    Theme theme,
    Optional<Rectangle> bounds,
    Layout layout,
    List<String> open,
    Optional<SavedSelection> selection,
    Map<String, Map<String, String>> memories) {

  /** The settings for the first start. */
  static WindowSettings defaults() {
    try (InputStream in = WindowSettings.class.getResourceAsStream("first-start.json")) {
      return SettingsJson.read(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
