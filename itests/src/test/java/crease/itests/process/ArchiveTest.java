package crease.itests.process;

import static crease.itests.process.Launch.POINT;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import crease.itests.process.Launch.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked far from the checkout. */
class ArchiveTest {
  private static final String VERSION = System.getProperty("crease.version");
  private static final String NAME = "crease-" + VERSION;
  private static final Path TARGET = Launch.ROOT.resolve("runtime/target");

  /** Root ignores file permissions, so under root the command runs as the user nobody. */
  private static final String UNPRIVILEGED = "perl -e '$< = $> = 65534 unless $>; exec @ARGV' ";

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void installReadOnly() throws Exception {
    Outcome outcome =
        run(
            """
            set -e
            mkdir 'my tools' bin work
            tar -xzf "$CREASE_ROOT/runtime/target/NAME.tar.gz" -C 'my tools'
            ln -s '../my tools/NAME/bin/crease' bin/crease
            for tool in readlink perl; do ln -s "$(command -v $tool)" bin; done
            chmod 755 . bin; chmod 777 work; chmod -R a+rX,a-w 'my tools'
            """
                .replace("NAME", NAME));
    assertThat(outcome).isEqualTo(new Outcome(0, "", ""));
    home = folder.resolve("my tools").resolve(NAME);
  }

  /** JUnit would warn of links that lead out of the folder. */
  @AfterAll
  static void removeLinks() throws Exception {
    run("rm bin/*");
  }

  @Test
  void itTellsItsVersion() throws Exception {
    assertThat(crease("--version")).isEqualTo(new Outcome(0, "Crease " + VERSION + "\n", ""));
  }

  @Test
  void itProvesAnExampleMapAndWritesNothingIntoItself() throws Exception {
    List<String> before = files();
    Outcome outcome =
        crease("prove --json --map '../my tools/" + NAME + "/examples/maps/belykh.json'");
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.json().get("verdict").getAsString()).isEqualTo("chaos");
    assertThat(files()).isEqualTo(before);
  }

  @Test
  void itDraws() throws Exception {
    assertThat(crease("plot angles --out angles.svg" + POINT).err()).isEmpty();
    assertThat(folder.resolve("work/angles.svg")).content().contains("<svg");
  }

  @Test
  void itCarriesTheSourcesAndTheJavadocOfWhatIsExported() throws IOException {
    try (ZipFile sources = new ZipFile(home.resolve("api/crease-sources.jar").toFile());
        ZipFile javadoc = new ZipFile(home.resolve("api/crease-javadoc.jar").toFile())) {
      assertThat(sources.stream().map(ZipEntry::getName))
          .contains("crease/analysis/Analysis.java", "crease/checker/internal/ChaosChecker.java");
      assertThat(javadoc.stream().map(ZipEntry::getName))
          .contains("index.html", "crease/analysis/Analysis.html", "crease/charts/View.html")
          .noneMatch(name -> name.contains("internal"));
    }
  }

  @Test
  void ourLambdasHaveClassesAndThoseOfEmbeddedLibrariesAreLeftAlone() throws IOException {
    try (ZipFile prompt = new ZipFile(home.resolve("bundles/crease.prompt.jar").toFile())) {
      assertThat(prompt.stream().map(ZipEntry::getName))
          .anyMatch(name -> name.startsWith("org/apache/felix/gogo/jline/Shell"))
          .filteredOn(name -> name.contains("$$Lambda$"))
          .isNotEmpty()
          .allMatch(name -> name.startsWith("crease/"));
    }
  }

  @Test
  void everyScriptCanBeRun() throws IOException {
    assertThat(files().stream().map(home::resolveSibling))
        .filteredOn(file -> contentOf(file.toFile(), ISO_8859_1).startsWith("#!"))
        .hasSizeGreaterThan(1)
        .allMatch(Files::isExecutable);
  }

  @Test
  void theZipHoldsTheSameFilesAndALauncherForWindows() throws IOException {
    try (ZipFile zip = new ZipFile(TARGET.resolve(NAME + ".zip").toFile())) {
      assertThat(zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName))
          .containsExactlyInAnyOrderElementsOf(files());
    }
    assertThat(home.resolve("bin/crease.cmd")).content().startsWith("@echo off\r\n");
  }

  @Test
  void everyJarOfOthersIsListedWithTheTextOfItsLicence() throws IOException {
    String list = Files.readString(home.resolve("licenses/README.md"));
    String listed =
        matches("`([\\w.*-]+)`(?=,| \\|)", list)
            .map(glob -> glob.replace(".", "\\.").replace("*", ".*"))
            .collect(Collectors.joining("|", ".*/(", ")\\.jar"));
    assertThat(files())
        .filteredOn(file -> file.matches(".*/(?!crease[.-](?!wrapped))[^/]*\\.jar"))
        .as("the jars that need a row in runtime/licenses/README.md")
        .isNotEmpty()
        .allMatch(jar -> jar.matches(listed));
    assertThat(matches("\\((\\w+\\.txt)\\)", list))
        .contains("dejavu.txt", "lgpl_v2_1.txt")
        .allSatisfy(text -> assertThat(home.resolve("licenses").resolve(text)).isNotEmptyFile());
  }

  private static Stream<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
  }

  private static List<String> files() throws IOException {
    try (Stream<Path> files = Files.walk(home)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> home.getParent().relativize(file).toString())
          .sorted()
          .toList();
    }
  }

  /** Calls the launcher through its link, with no Maven or checkout on the path. */
  private static Outcome crease(String words) throws IOException, InterruptedException {
    return run("PATH=$PWD/bin; cd work; export TMPDIR=$PWD; " + UNPRIVILEGED + "crease " + words);
  }

  private static Outcome run(String line) throws IOException, InterruptedException {
    return Launch.run(folder, line);
  }
}
