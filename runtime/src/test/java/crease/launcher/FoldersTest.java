package crease.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Imports run one way: from a folder of {@code bundles} to itself, or to one that its POM lists
 * earlier.
 */
class FoldersTest {
  private static final Path BUNDLES = Path.of("../bundles");
  private static final Pattern MODULE = Pattern.compile("<module>(\\w+)/([\\w.]+)</module>");

  /** A bundle, and the place of its folder in the order. */
  private record PlacedBundle(
      String folder, int rank, String name, List<String> imports, List<String> exports) {}

  @Test
  void noImportRunsTheWrongWay() throws IOException {
    List<PlacedBundle> members = members();
    assertThat(members)
        .extracting(PlacedBundle::folder)
        .contains("trusted", "core", "fronts", "regions");
    assertThat(wrongImports(members)).isEmpty();
  }

  @Test
  void anImportFromALaterFolderIsFound() throws IOException {
    List<PlacedBundle> members = new ArrayList<>(members());
    PlacedBundle shell =
        members.stream().filter(one -> one.name().equals("crease.shell")).findAny().orElseThrow();
    members.add(
        new PlacedBundle(
            shell.folder(),
            shell.rank(),
            "crease.nosy",
            List.of("crease.model", "crease.cycles"),
            List.of()));
    assertThat(wrongImports(members))
        .containsExactly("fronts/crease.nosy imports crease.cycles from dynamics");
  }

  /** This ensures that no checker or user interface imports a search or an analysis. */
  @Test
  void theFoldersKeepTheirOrder() throws IOException {
    assertThat(members().stream().map(PlacedBundle::folder).distinct())
        .containsExactly(
            "trusted", "core", "checkers", "fronts", "maps", "dynamics", "proofs", "regions");
  }

  private static List<String> wrongImports(List<PlacedBundle> members) {
    List<String> wrong = new ArrayList<>();
    for (PlacedBundle importer : members) {
      for (PlacedBundle exporter : members) {
        if (exporter.rank() > importer.rank()) {
          importer.imports().stream()
              .filter(
                  name ->
                      name.startsWith(exporter.name() + ".internal")
                          || exporter.exports().contains(name))
              .forEach(
                  name ->
                      wrong.add(
                          "%s/%s imports %s from %s"
                              .formatted(
                                  importer.folder(), importer.name(), name, exporter.folder())));
        }
      }
    }
    return wrong;
  }

  private static List<PlacedBundle> members() throws IOException {
    List<MatchResult> modules =
        MODULE.matcher(Files.readString(BUNDLES.resolve("pom.xml"))).results().toList();
    List<String> order = modules.stream().map(module -> module.group(1)).distinct().toList();
    List<PlacedBundle> members = new ArrayList<>();
    for (MatchResult module : modules) {
      Path file =
          BUNDLES
              .resolve(module.group(1))
              .resolve(module.group(2))
              .resolve("target/classes/META-INF/MANIFEST.MF");
      try (InputStream in = Files.newInputStream(file)) {
        Attributes headers = new Manifest(in).getMainAttributes();
        members.add(
            new PlacedBundle(
                module.group(1),
                order.indexOf(module.group(1)),
                module.group(2),
                packages(headers, "Import-Package"),
                packages(headers, "Export-Package")));
      }
    }
    return members;
  }

  private static List<String> packages(Attributes headers, String name) {
    return Clause.parse(Objects.requireNonNullElse(headers.getValue(name), "")).stream()
        .flatMap(clause -> clause.names().stream())
        .toList();
  }
}
