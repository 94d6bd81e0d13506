package crease.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What to start follows from manifests alone. */
class DistributionTest {
  private static final String COMPONENTS = "Service-Component: a.xml";

  @TempDir private Path home;

  @BeforeEach
  void install() throws IOException {
    Files.createDirectory(home.resolve("lib"));
    Files.createFile(Files.createDirectory(home.resolve("bundles")).resolve("notes.txt"));
    jar(
        "shell",
        COMPONENTS,
        "Provide-Capability: " + service("java.util.function.ToIntFunction"),
        "Import-Package: base;version=\"[1,2)\"");
    jar("base", "Export-Package: base;uses:=\"a,b\",base.more");
    jar(
        "prove",
        COMPONENTS,
        "Provide-Capability: crease.command;crease.command=prove",
        "Import-Package: orbits,csv;resolution:=optional;x-for:=\"--points --out\"",
        "Require-Capability: "
            + need("Method")
            + ";resolution:=optional;cardinality:=multiple,"
            + need("Figures")
            + ";resolution:=optional");
    jar("method", COMPONENTS, "Provide-Capability: " + service("Other,Method"));
    jar(
        "orbits",
        COMPONENTS,
        "Export-Package: orbits",
        "Provide-Capability: crease.command;crease.command=orbit",
        "Require-Capability: " + need("Figures"));
    jar("csv", "Export-Package: csv");
    jar("charts", COMPONENTS, "Provide-Capability: " + service("Figures"));
    jar(
        "prompt",
        COMPONENTS,
        "Provide-Capability: crease.command;crease.command=shell;session=true");
    jar(
        "window",
        COMPONENTS,
        "Provide-Capability: " + service("Method"),
        "Require-Capability: crease.display;resolution:=optional");
  }

  @Test
  void aCommandStartsWhatItCollectsAndLeavesAtRestWhatItOnlyImports() throws IOException {
    StartPlan plan = plan("prove");
    assertThat(names(plan.started())).containsExactly("base", "method", "prove", "shell");
    assertThat(names(plan.installed()))
        .containsExactly("base", "method", "orbits", "prove", "shell");
  }

  @Test
  void aServiceThatIsWaitedForIsStarted() throws IOException {
    assertThat(names(plan("orbit").started())).containsExactly("base", "charts", "orbits", "shell");
  }

  @Test
  void anOptionalImportComesWithItsWord() throws IOException {
    assertThat(names(plan("prove", "--points=a.csv").installed())).contains("csv");
  }

  @Test
  void anUnknownWordGetsEveryCommand() throws IOException {
    assertThat(names(plan("help").started()))
        .contains("prove", "orbits", "prompt")
        .doesNotContain("window");
  }

  @Test
  void aServiceCanBeAskedForLater() throws IOException {
    assertThat(names(new Distribution(home).providersOf("Figures", List.of()).started()))
        .containsExactly("charts");
  }

  @Test
  void aSessionGetsEveryBundleButTheWindowsNeedADisplay() throws IOException {
    Distribution distribution = new Distribution(home);
    assertThat(distribution.isSession(List.of("shell"))).isTrue();
    assertThat(distribution.isSession(List.of("prove", "shell"))).isFalse();
    assertThat(distribution.allBundles(true)).hasSize(9);
    assertThat(names(distribution.allBundles(false))).hasSize(8).doesNotContain("window");
  }

  @Test
  void theIndexFollowsTheJarsAndSurvivesDamage() throws IOException {
    StartPlan first = plan("prove");
    Path index = home.resolve("lib/bundles.index");
    assertThat(plan("prove")).isEqualTo(first);

    Files.writeString(index, Files.readString(index).substring(0, (int) Files.size(index) - 30));
    assertThat(plan("prove")).isEqualTo(first);

    Files.delete(home.resolve("bundles/method.jar"));
    jar("newer", COMPONENTS, "Provide-Capability: " + service("Method"));
    assertThat(names(plan("prove").started())).containsExactly("base", "newer", "prove", "shell");
  }

  private StartPlan plan(String... words) throws IOException {
    return new Distribution(home).bundlesFor(List.of(words), List.of());
  }

  private static List<String> names(List<Path> jars) {
    return jars.stream().map(jar -> jar.getFileName().toString().replace(".jar", "")).toList();
  }

  private static String service(String types) {
    return "osgi.service;objectClass:List<String>=\"" + types + "\"";
  }

  private static String need(String type) {
    return "osgi.service;filter:=\"(objectClass=" + type + ")\";effective:=active";
  }

  private void jar(String name, String... headers) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    for (String header : headers) {
      String[] parts = header.split(": ", 2);
      manifest.getMainAttributes().putValue(parts[0], parts[1]);
    }
    new JarOutputStream(Files.newOutputStream(home.resolve("bundles/" + name + ".jar")), manifest)
        .close();
  }
}
