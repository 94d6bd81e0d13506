package crease.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What the manifest of a bundle declares. What it needs is read only if it is chosen.
 *
 * @param provides its services, commands and extenders, each as a {@link #key}
 * @param sessions those of its commands that last, and so get every bundle
 */
record BundleJar(
    Path file,
    Headers headers,
    Set<String> exports,
    Set<String> provides,
    Set<String> sessions,
    boolean needsADisplay) {
  static final String COMMAND = "crease.command";
  static final String SERVICE = "osgi.service";

  private static final String EXTENDER = "osgi.extender";
  private static final String DISPLAY = "crease.display";
  private static final String REQUIREMENTS = "Require-Capability";

  static String key(String namespace, String name) {
    return namespace + ":" + name;
  }

  static BundleJar read(Path file) throws IOException {
    Headers headers = Headers.of(file);
    Set<String> exports = new HashSet<>();
    for (Clause export : Clause.parse(headers.get("Export-Package"))) {
      exports.addAll(export.names());
    }
    Set<String> provides = new HashSet<>();
    Set<String> sessions = new HashSet<>();
    for (Clause capability : Clause.parse(headers.get("Provide-Capability"))) {
      String namespace = capability.names().get(0);
      for (String name : capability.get(attribute(namespace)).split(",", -1)) {
        provides.add(key(namespace, name));
        if (capability.get("session").equals("true")) {
          sessions.add(key(namespace, name));
        }
      }
    }
    return new BundleJar(
        file, headers, exports, provides, sessions, headers.get(REQUIREMENTS).contains(DISPLAY));
  }

  boolean hasComponents() {
    return !headers.get("Service-Component").isEmpty();
  }

  /**
   * The packages that it needs for a command line. An optional one counts if a word in its {@code
   * x-for} is typed.
   */
  Set<String> imports(Set<String> words) {
    Set<String> imports = new HashSet<>();
    for (Clause clause : Clause.parse(headers.get("Import-Package"))) {
      String callers = clause.get("x-for");
      if (!clause.isOptional()
          || (!callers.isEmpty()
              && !Collections.disjoint(words, List.of(callers.split(" ", -1))))) {
        imports.addAll(clause.names());
      }
    }
    return imports;
  }

  /**
   * The extenders and services that it waits for, and the services that it collects. A single
   * optional service is not among them: its user asks for that when the time comes.
   */
  Set<String> needs() {
    Set<String> needs = new HashSet<>();
    for (Clause requirement : Clause.parse(headers.get(REQUIREMENTS))) {
      String namespace = requirement.names().get(0);
      if ((namespace.equals(SERVICE) || namespace.equals(EXTENDER))
          && (!requirement.isOptional() || requirement.get("cardinality").equals("multiple"))) {
        needs.add(key(namespace, valueIn(requirement.get("filter"), attribute(namespace))));
      }
    }
    return needs;
  }

  /** The attribute that holds a capability's name. */
  private static String attribute(String namespace) {
    return namespace.equals(SERVICE) ? "objectClass" : namespace;
  }

  /** What a filter asks of an attribute. The rest is passed over, which can only start too much. */
  private static String valueIn(String filter, String attribute) {
    int start = filter.indexOf("(" + attribute + "=");
    return start < 0
        ? ""
        : filter.substring(start + attribute.length() + 2, filter.indexOf(')', start));
  }
}
