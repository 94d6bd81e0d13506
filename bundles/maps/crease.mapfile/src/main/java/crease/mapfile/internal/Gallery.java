package crease.mapfile.internal;

import crease.model.MapFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The maps that come with Crease. Each is read when it is first asked for. */
final class Gallery {
  /** Each has a file in the folder {@code gallery} of this bundle. */
  static final List<String> NAMES =
      List.of(
          "baker",
          "belykh",
          "cat",
          "converter",
          "curved-lozi",
          "gingerbreadman",
          "henon",
          "logistic",
          "lozi3",
          "pll",
          "quadratic",
          "relu",
          "skew-tent");

  private final Map<String, MapFile> known = new ConcurrentHashMap<>();

  Optional<MapFile> find(String name) {
    return NAMES.contains(name)
        ? Optional.of(known.computeIfAbsent(name, Gallery::read))
        : Optional.empty();
  }

  private static MapFile read(String name) {
    try (InputStream in =
        Objects.requireNonNull(
            Gallery.class.getResourceAsStream("/gallery/" + name + ".map"), name)) {
      return new TextFamily(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
