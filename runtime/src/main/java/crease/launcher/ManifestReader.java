package crease.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a {@link BundleJar} of a jar's manifest. */
record ManifestReader(Attributes headers) {
  private static final String EXTENDER = "osgi.extender";
  private static final String DISPLAY = "crease.display";

  static BundleJar read(Path file) throws IOException {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      return new ManifestReader(manifest == null ? new Attributes() : manifest.getMainAttributes())
          .describe(file);
    } catch (IOException e) {
      throw new IOException("cannot read " + file + ": " + e.getMessage(), e);
    }
  }

  private BundleJar describe(Path file) {
    List<Clause> capabilities = clauses("Provide-Capability");
    List<Clause> requirements = clauses("Require-Capability");
    return new BundleJar(
        file,
        clauses("Export-Package").stream().flatMap(export -> export.names().stream()).toList(),
        clauses("Import-Package").stream().flatMap(ManifestReader::imports).toList(),
        capabilities.stream().flatMap(ManifestReader::provided).toList(),
        requirements.stream()
            .filter(ManifestReader::isFollowed)
            .map(ManifestReader::needed)
            .toList(),
        capabilities.stream()
            .filter(one -> one.get("session").equals("true"))
            .flatMap(ManifestReader::provided)
            .toList(),
        !clauses("Service-Component").isEmpty(),
        requirements.stream().anyMatch(requirement -> requirement.names().contains(DISPLAY)));
  }

  private List<Clause> clauses(String header) {
    return Clause.parse(Objects.requireNonNullElse(headers.getValue(header), ""));
  }

  /** An optional import counts only for the words in its directive {@code x-for}. */
  private static Stream<String> imports(Clause clause) {
    if (!clause.isOptional()) {
      return clause.names().stream();
    }
    return Stream.of(clause.get("x-for").split(" "))
        .filter(word -> !word.isEmpty())
        .flatMap(word -> clause.names().stream().map(name -> name + BundleJar.IF_TYPED + word));
  }

  private static Stream<String> provided(Clause capability) {
    String namespace = capability.names().get(0);
    return Stream.of(capability.get(attribute(namespace)).split(","))
        .map(name -> BundleJar.key(namespace, name.strip()));
  }

  private static boolean isFollowed(Clause requirement) {
    return List.of(BundleJar.SERVICE, EXTENDER).contains(requirement.names().get(0))
        && (!requirement.isOptional() || requirement.get("cardinality").equals("multiple"));
  }

  /**
   * The key of the capability that a requirement names. The rest of its filter is ignored, which at
   * worst starts too many bundles.
   */
  private static String needed(Clause requirement) {
    String namespace = requirement.names().get(0);
    Matcher name =
        Pattern.compile("\\(" + Pattern.quote(attribute(namespace)) + "=([^)]*)")
            .matcher(requirement.get("filter"));
    return BundleJar.key(namespace, name.find() ? name.group(1) : "");
  }

  /** The attribute that holds a capability's name. */
  private static String attribute(String namespace) {
    return namespace.equals(BundleJar.SERVICE) ? "objectClass" : namespace;
  }
}
