package crease.itests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import crease.itests.process.Launch.Outcome;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example plug-in, built outside the checkout as a user builds it, and the user's folder. */
class PlugInTest {
  private static final Duration PATIENCE = Duration.ofMinutes(3);
  private static final Path HOME = Launch.ROOT.resolve("runtime/target/crease");
  private static final String PROVE = "prove --map duffing a=2 b=0.2 --cone horizontal";

  @TempDir private static Path workshop;
  @TempDir private Path folder;
  private Path deploy;

  @BeforeAll
  static void buildTheExample() throws Exception {
    Outcome build =
        Launch.run(
            workshop,
            "cp -R '%s/examples/plugin/.' . && '%s' -B -q -o '-Dmaven.repo.local=%s' '-Dcrease.home=%s' package"
                .formatted(
                    HOME,
                    System.getProperty("crease.mvn"),
                    System.getProperty("crease.repository"),
                    HOME));
    assertThat(build.status()).as("%s", build).isZero();
  }

  @BeforeEach
  void makeTheDeployFolder() throws IOException {
    deploy = Files.createDirectories(folder.resolve(".crease/deploy"));
  }

  @Test
  void aRunningShellFollowsPlugInsAndConfiguration() throws Exception {
    try (Launch shell = new Launch(folder, "exec crease shell", true)) {
      assertThat(ask(shell, "maps")).contains("lozi").doesNotContain("duffing");

      Files.writeString(deploy.resolve("duffing.jar"), "not yet a jar");
      await().atMost(PATIENCE).until(() -> shell.soFar().err().contains("duffing.jar"));
      deployTheExample();
      askUntil(shell, "maps", answer -> answer.contains("duffing"));

      // The slopes are ±2, so the cone |y| <= s|x| is kept if 0.2 / (2 - s) < s: from s = 0.1056.
      assertThat(ask(shell, PROVE)).startsWith("chaos: duffing").contains("|y| <= 0.125 |x|");
      ask(shell, "sweep --map duffing a=1.9:2.1:3 b=0.2 --cone horizontal --out s.csv");
      assertThat(Files.readAllLines(folder.resolve("s.csv")))
          .filteredOn(row -> row.contains(",chaos,") && row.contains("horizontal"))
          .hasSize(3);

      Files.writeString(folder.resolve(".crease/crease.cfg"), "max-slopes = 5\n");
      askUntil(shell, PROVE, answer -> answer.contains("|y| <= 0.2 |x|"));
      Files.delete(folder.resolve(".crease/crease.cfg"));
      askUntil(shell, PROVE, answer -> answer.contains("|y| <= 0.125 |x|"));

      Files.delete(deploy.resolve("duffing.jar"));
      askUntil(shell, "maps", answer -> !answer.contains("duffing"));
      assertThat(ask(shell, "methods\nviews\nhelp"))
          .doesNotContain("horizontal", "boxes")
          .doesNotContainPattern("(?m)^ *dimension ");
      assertThat(ask(shell, "prove" + Launch.POINT)).startsWith("chaos");
      shell.type("exit");
      assertThat(shell.finish().status()).isZero();
    }
  }

  @Test
  void aSingleCommandNamesBrokenJarsAndRunsOn() throws Exception {
    deployTheExample();
    Files.writeString(deploy.resolve("text.jar"), "no jar");
    jar("plain.jar", "", Map.of());
    jar("needy.jar", bundle("needy") + "Import-Package: crease.verifier.internal\n", Map.of());
    jar("sulky.jar", bundle("sulky") + "Bundle-Activator: sulky.Absent\n", Map.of());
    jar(
        "pane.jar",
        bundle("pane") + "Import-Package: crease.workbench\nExport-Package: pane\n",
        Map.of());
    jar("idle.jar", bundle("idle"), Map.of());
    deployWithout("crease.analysis", "blind.jar");
    jar(
        "hollow.jar",
        bundle("hollow") + "Service-Component: c.xml\n",
        Map.of("c.xml", "<component name='c'><implementation class='hollow.Absent'/></component>"));

    Outcome outcome =
        Launch.run(folder, "crease plot boxes --map duffing a=2 b=0.2 --out s.svg --json");

    assertThat(outcome.status()).as("%s", outcome).isZero();
    assertThat(outcome.json().isEmpty()).isFalse();
    assertThat(folder.resolve("s.svg")).content().contains("boxes");
    assertThat(outcome.err().lines())
        .hasSize(7)
        .anyMatch(line -> line.matches("crease: .*text.jar.*not a whole jar.*"))
        .anyMatch(line -> line.matches("crease: .*plain.jar.*Bundle-SymbolicName.*"))
        .anyMatch(line -> line.matches("crease: .*needy.jar.*crease.verifier.internal"))
        .anyMatch(line -> line.matches("crease: .*sulky.jar.*sulky.Absent.*"))
        .anyMatch(line -> line.matches("crease: .*hollow.jar.*hollow.Absent.*crease.log"))
        .anyMatch(line -> line.matches("crease: .*idle.jar.*no components.*"))
        .anyMatch(
            line ->
                line.matches("crease: .*blind.jar.*add crease.analysis to its Import-Package.*"))
        .noneMatch(line -> line.contains("internal error"));
    assertThat(folder.resolve(".crease/crease.log"))
        .content()
        .contains("sulky.Absent", "hollow.Absent", "\tat ");
  }

  /**
   * Kaplan and Yorke's formula gives 1 + 0.470 / 1.163 for this map, and a cycle has the dimension
   * 0.
   */
  @Test
  void theExampleIsACommandAViewAndAMeasure() throws Exception {
    deployTheExample();
    try (Launch shell = new Launch(folder, "mkdir below; exec crease shell", true)) {
      assertThat(ask(shell, "help")).containsPattern("dimension +Estimates the box-counting");
      assertThat(ask(shell, "help dimension")).contains("--map", "--level", "--threads", "--json");
      assertThat(ask(shell, "crease:__complete dimension --map lozi --")).contains("--points");
      String value =
          ask(shell, "(dimension --map lozi a=1.7 b=0.5) dimension")
              .lines()
              .findFirst()
              .orElseThrow();
      assertThat(Double.parseDouble(value)).isCloseTo(1.404, within(0.05));

      ask(shell, "cd below\nsweep --map lozi a=0.9:1.7:2 b=0.5 --measure dimension --out d.csv");
      assertThat(Files.readAllLines(folder.resolve("below/d.csv")))
          .satisfiesExactly(
              header -> assertThat(header).startsWith("a,b,status,dimension"),
              cycle -> assertThat(cycle).startsWith("0.9,0.5,done,0,"),
              chaos -> assertThat(chaos).startsWith("1.7,0.5,done," + value.substring(0, 12)));

      // The two points of the cycle lie in two boxes at any level, and the attractor in more as
      // they shrink.
      ask(shell, "plot boxes --map lozi a=0.9 b=0.5 --out cycle.svg");
      ask(shell, "plot boxes --map lozi a=1.7 b=0.5 --level 3 --out coarse.svg");
      assertThat(folder.resolve("below/cycle.svg")).content().contains(">2 boxes");
      assertThat(folder.resolve("below/coarse.svg")).content().containsPattern(">[1-6]\\d boxes");
    }
  }

  @Test
  void anImportThatIsMissedOnlyInTheWorkNamesTheJarAndThePackage() throws Exception {
    deployWithout("crease.orbits", "careless.jar");

    Outcome outcome = Launch.run(folder, "crease dimension --map lozi a=1.7 b=0.5");

    assertThat(outcome.status()).isEqualTo(3);
    assertThat(outcome.err())
        .hasLineCount(1)
        .contains("careless.jar", "add crease.orbits to its Import-Package")
        .doesNotContain("internal error");
  }

  @Test
  void aMistakeIsNotBlamedOnTheRestingWindow() throws Exception {
    deployTheExample();

    assertThat(Launch.run(folder, "crease prove --map duffin").err())
        .contains("unknown map family", "duffing")
        .doesNotContain("not running");
  }

  @Test
  void aSingleCommandReadsTheConfiguration() throws Exception {
    Files.writeString(folder.resolve(".crease/crease.cfg"), "max-p = 2\nmax-q = 0\nthread = 1\n");

    // The paper's point needs more than two steps on the left.
    Outcome outcome = Launch.run(folder, "crease prove --method induced --json" + Launch.POINT);

    assertThat(outcome.json().get("verdict").getAsString()).isEqualTo("undecided");
    assertThat(outcome.err().lines())
        .hasSize(2)
        .anyMatch(line -> line.contains("crease.cfg: max-q must be a whole number from"))
        .anyMatch(line -> line.contains("crease.cfg: unknown setting") && line.contains("threads"));
  }

  @Test
  void theGuidesProgramProvesWithoutOsgi() throws Exception {
    String guide = Files.readString(Launch.ROOT.resolve("docs/extending.md"));
    String program = guide.substring(guide.indexOf("```java\nimport") + "```java\n".length());
    Files.writeString(folder.resolve("Lozi.java"), program.substring(0, program.indexOf("```")));

    Outcome plain =
        Launch.run(folder, "\"$JAVA_HOME/bin/java\" -cp '" + HOME + "/bundles/*' Lozi.java");
    Outcome framed = Launch.run(folder, "crease prove --map lozi a=1.7 b=0.5 --json");

    assertThat(plain.err()).isEmpty();
    assertThat(plain.out()).startsWith("chaos").contains("" + framed.json().get("exponentBound"));
  }

  private void deployTheExample() throws IOException {
    Files.write(
        deploy.resolve("duffing.jar"), Files.readAllBytes(workshop.resolve("target/duffing.jar")));
  }

  /**
   * The example's analysis alone, under another name and with one import left out of its manifest.
   */
  private void deployWithout(String imported, String name) throws IOException {
    try (JarFile example = new JarFile(workshop.resolve("target/duffing.jar").toFile())) {
      Manifest manifest = example.getManifest();
      Attributes headers = manifest.getMainAttributes();
      headers.putValue("Bundle-SymbolicName", name);
      headers.putValue("Service-Component", "OSGI-INF/example.BoxDimension.xml");
      headers.putValue(
          "Import-Package",
          headers.getValue("Import-Package").replaceFirst(imported + ";version=\"[^\"]*\",", ""));
      try (JarOutputStream jar =
          new JarOutputStream(Files.newOutputStream(deploy.resolve(name)), manifest)) {
        for (JarEntry entry : Collections.list(example.entries())) {
          if (!entry.getName().startsWith("META-INF")) {
            jar.putNextEntry(new JarEntry(entry.getName()));
            example.getInputStream(entry).transferTo(jar);
          }
        }
      }
    }
  }

  private static String bundle(String name) {
    return "Bundle-ManifestVersion: 2\nBundle-SymbolicName: " + name + "\n";
  }

  private void jar(String name, String headers, Map<String, String> files) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(deploy.resolve(name)))) {
      put(zip, "META-INF/MANIFEST.MF", "Manifest-Version: 1.0\n" + headers);
      for (Map.Entry<String, String> file : files.entrySet()) {
        put(zip, file.getKey(), file.getValue());
      }
    }
  }

  private static void put(ZipOutputStream zip, String name, String text) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(text.getBytes(StandardCharsets.UTF_8));
  }

  /** What a line prints. */
  private static String ask(Launch shell, String line) throws IOException {
    int start = shell.soFar().out().length();
    String end = "end-" + UUID.randomUUID();
    shell.type(line + "\necho " + end);
    await()
        .atMost(PATIENCE)
        .failFast(() -> assertThat(shell.soFar().err()).doesNotContain("standard input"))
        .until(() -> shell.soFar().out().endsWith(end + "\n"));
    return shell.soFar().out().substring(start);
  }

  private static void askUntil(Launch shell, String line, Predicate<String> wanted) {
    await().atMost(PATIENCE).until(() -> ask(shell, line), wanted);
  }
}
