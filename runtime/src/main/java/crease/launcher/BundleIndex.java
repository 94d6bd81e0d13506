package crease.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The bundles of a folder. Reading all their manifests would add 5% to a short command, so their
 * contents are cached in a file, one line each. It is rebuilt whenever a jar is added, removed or
 * changed.
 */
final class BundleIndex {
  private static final String FORMAT = "crease-bundle-index/1";
  private static final int FIELDS = 7;

  private BundleIndex() {}

  /** The jars of a folder, by name. The index need not exist, nor be writable. */
  static List<BundleJar> of(Path folder, Path index) throws IOException {
    List<Path> files = jarsIn(folder);
    String stamp = stamp(files);
    List<BundleJar> jars = recall(index, stamp, files);
    if (jars.isEmpty()) {
      for (Path file : files) {
        jars.add(ManifestReader.read(file));
      }
      keep(index, stamp, jars);
    }
    return jars;
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    try (DirectoryStream<Path> all = Files.newDirectoryStream(folder)) {
      for (Path file : all) {
        if (file.getFileName().toString().endsWith(".jar")) {
          files.add(file);
        }
      }
    }
    files.sort(null);
    return files;
  }

  private static String stamp(List<Path> jars) {
    StringBuilder stamp = new StringBuilder(FORMAT);
    for (Path jar : jars) {
      File file = jar.toFile();
      stamp
          .append(' ')
          .append(file.getName())
          .append(' ')
          .append(file.length())
          .append(' ')
          .append(file.lastModified());
    }
    return stamp.toString();
  }

  /** The cached entries; empty unless the index is complete and matches exactly these files. */
  private static List<BundleJar> recall(Path index, String stamp, List<Path> files) {
    List<BundleJar> jars = new ArrayList<>();
    String[] lines;
    try {
      lines = new String(Files.readAllBytes(index), StandardCharsets.UTF_8).split("\n", -1);
    } catch (IOException none) {
      return jars;
    }
    if (lines.length != files.size() + 2 || !lines[0].equals(stamp)) {
      return jars;
    }
    for (Path file : files) {
      String[] fields = lines[jars.size() + 1].split("\t", -1);
      if (fields.length != FIELDS) {
        return new ArrayList<>();
      }
      jars.add(
          new BundleJar(
              file,
              words(fields[0]),
              words(fields[1]),
              words(fields[2]),
              words(fields[3]),
              words(fields[4]),
              Boolean.parseBoolean(fields[5]),
              Boolean.parseBoolean(fields[6])));
    }
    return jars;
  }

  private static List<String> words(String field) {
    return field.isEmpty() ? List.of() : Arrays.asList(field.split(" ", -1));
  }

  private static void keep(Path index, String stamp, List<BundleJar> jars) {
    StringBuilder text = new StringBuilder(stamp).append('\n');
    for (BundleJar jar : jars) {
      for (List<String> words :
          List.of(jar.exports(), jar.imports(), jar.provides(), jar.needs(), jar.sessions())) {
        text.append(String.join(" ", words)).append('\t');
      }
      text.append(jar.hasComponents()).append('\t').append(jar.needsADisplay()).append('\n');
    }
    Path draft = index.resolveSibling(index.getFileName() + "." + ProcessHandle.current().pid());
    try {
      try {
        Files.writeString(draft, text);
        Files.move(draft, index, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException readOnly) {
      // The next launch reads the manifests again.
    }
  }
}
