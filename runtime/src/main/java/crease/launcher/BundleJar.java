package crease.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What the manifest of a bundle declares.
 *
 * @param imports the packages that it needs. One that is needed only if a word is typed is written
 *     {@code PACKAGE@WORD}
 * @param provides its services, commands and extenders, each as a {@link #key}
 * @param needs the extenders and services that it waits for, and the services that it collects. A
 *     single optional service is not among them, since it is started on demand
 * @param sessions those of its commands that open a prompt or a window, and so need every bundle
 */
record BundleJar(
    Path file,
    List<String> exports,
    List<String> imports,
    List<String> provides,
    List<String> needs,
    List<String> sessions,
    boolean hasComponents,
    boolean needsADisplay) {
  static final String COMMAND = "crease.command";
  static final String SERVICE = "osgi.service";
  static final char IF_TYPED = '@';

  static String key(String namespace, String name) {
    return namespace + ":" + name;
  }

  /** The packages that it needs for a command line with these words. */
  List<String> importsFor(Set<String> words) {
    List<String> packages = new ArrayList<>();
    for (String entry : imports) {
      int at = entry.indexOf(IF_TYPED);
      if (at < 0 || words.contains(entry.substring(at + 1))) {
        packages.add(at < 0 ? entry : entry.substring(0, at));
      }
    }
    return packages;
  }
}
