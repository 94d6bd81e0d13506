package crease.launcher;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * The main headers of a jar's manifest. Every launch reads those of all jars, and {@link
 * java.util.jar.JarFile} would first index each jar's entries.
 */
record Headers(String text) {
  private static final String MANIFEST = "META-INF/MANIFEST.MF";

  static Headers of(Path jar) throws IOException {
    try (ZipInputStream entries =
        new ZipInputStream(new BufferedInputStream(new FileInputStream(jar.toFile())))) {
      for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
        if (entry.getName().equals(MANIFEST)) {
          String lines =
              new String(entries.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
          // A line that starts with a space goes on from the one before.
          return new Headers("\n" + lines.replace("\n ", "") + "\n");
        }
      }
      return new Headers("");
    } catch (IOException e) {
      throw new IOException("cannot read " + jar + ": " + e.getMessage(), e);
    }
  }

  /** The value of a header; empty text if there is none. */
  String get(String name) {
    String start = "\n" + name + ": ";
    int at = text.indexOf(start);
    return at < 0 ? "" : text.substring(at + start.length(), text.indexOf('\n', at + 1));
  }
}
