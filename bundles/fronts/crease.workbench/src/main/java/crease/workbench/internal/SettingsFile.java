package crease.workbench.internal;

import crease.base.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.function.Consumer;

/** The file that holds the settings. The window opens even if it is missing or damaged. */
record SettingsFile(Path path) {
  private static final String PLACE = "crease.workbench.settings";
  private static final int MOST_BYTES = 1 << 20;

  static SettingsFile usual() {
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    String folder = System.getProperty("crease.user.dir", Path.of(home, ".crease").toString());
    String usual = Path.of(folder, "workbench.json").toString();
    return new SettingsFile(Path.of(System.getProperty(PLACE, usual)).toAbsolutePath());
  }

  /** The saved settings, or the defaults. A damaged file is set aside, with a note to the user. */
  WindowSettings read(Consumer<String> notes) {
    if (!Files.isRegularFile(path)) {
      return WindowSettings.defaults();
    }
    try (InputStream in = Files.newInputStream(path)) {
      return SettingsJson.read(new String(in.readNBytes(MOST_BYTES), StandardCharsets.UTF_8));
    } catch (IOException | RuntimeException e) {
      notes.accept("The settings could not be read, and " + setAside() + ".");
      return WindowSettings.defaults();
    }
  }

  void write(WindowSettings settings) throws IOException {
    Files.createDirectories(path.resolveSibling(""));
    try (OutputFile file = OutputFile.create(path)) {
      file.stream().write(SettingsJson.write(settings).getBytes(StandardCharsets.UTF_8));
      file.commit();
    }
  }

  private String setAside() {
    Path aside = path.resolveSibling(path.getFileName() + ".damaged");
    try {
      Files.move(path, aside, StandardCopyOption.REPLACE_EXISTING);
      return "are set aside as " + aside;
    } catch (IOException e) {
      return path + " could not be set aside";
    }
  }
}
