package crease.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/**
 * What the manifest of a bundle says that it provides and needs. Each is a key: a namespace, a
 * colon and a name.
 *
 * @param needs the packages that it imports, and the services that it waits for or collects. A
 *     single optional service is not among them: its user asks for that when the time comes
 * @param sessions those of its commands that last, and so get every bundle
 */
record BundleJar(
    Path file,
    Set<String> provides,
    Set<String> needs,
    Set<String> sessions,
    boolean needsADisplay) {
  static final String COMMAND = "crease.command";
  static final String SERVICE = "osgi.service";
  private static final String PACKAGE = "osgi.wiring.package";
  private static final String EXTENDER = "osgi.extender";
  private static final String DISPLAY = "crease.display";
  private static final String OBJECT_CLASS = "objectClass";

  static String key(String namespace, String name) {
    return namespace + ":" + name;
  }

  static BundleJar read(Path file) throws IOException {
    Attributes headers = headers(file);
    Set<String> provides = new HashSet<>();
    Set<String> needs = new HashSet<>();
    Set<String> sessions = new HashSet<>();
    boolean display = false;
    for (Clause export : Clause.parse(headers.getValue("Export-Package"))) {
      addAll(provides, PACKAGE, export.names());
    }
    for (Clause imported : Clause.parse(headers.getValue("Import-Package"))) {
      addAll(needs, PACKAGE, imported.isOptional() ? List.of() : imported.names());
    }
    for (Clause capability : Clause.parse(headers.getValue("Provide-Capability"))) {
      String namespace = capability.names().get(0);
      List<String> names = List.of(capability.get(attribute(namespace)).split(",", -1));
      addAll(provides, namespace, names);
      addAll(sessions, namespace, capability.get("session").equals("true") ? names : List.of());
    }
    for (Clause requirement : Clause.parse(headers.getValue("Require-Capability"))) {
      String namespace = requirement.names().get(0);
      display |= namespace.equals(DISPLAY);
      if ((namespace.equals(SERVICE) || namespace.equals(EXTENDER))
          && (!requirement.isOptional() || requirement.get("cardinality").equals("multiple"))) {
        needs.add(key(namespace, valueIn(requirement.get("filter"), attribute(namespace))));
      }
    }
    return new BundleJar(file, provides, needs, sessions, display);
  }

  private static Attributes headers(Path file) throws IOException {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      return manifest == null ? new Attributes() : manifest.getMainAttributes();
    } catch (IOException e) {
      throw new IOException("cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  /** The attribute that holds a capability's name. */
  private static String attribute(String namespace) {
    return namespace.equals(SERVICE) ? OBJECT_CLASS : namespace;
  }

  /** What a filter asks of an attribute. The rest is passed over, which can only start too much. */
  private static String valueIn(String filter, String attribute) {
    int start = filter.indexOf("(" + attribute + "=");
    return start < 0
        ? ""
        : filter.substring(start + attribute.length() + 2, filter.indexOf(')', start));
  }

  private static void addAll(Set<String> keys, String namespace, List<String> names) {
    for (String name : names) {
      keys.add(key(namespace, name));
    }
  }
}
