package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.shell.Result;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * The map is a tent of slope a, which is chaotic all over the box, beside a fixed point with the
 * multiplier a - 0.635. That is stable in the lower three quarters of the box, and a little more.
 */
class AtlasTest {
  private static final Map<String, BigDecimal> VOLUMES =
      Map.of(
          "chaos", new BigDecimal("0.04"),
          "stable", new BigDecimal("0.03"),
          "both", new BigDecimal("0.03"));

  @RegisterExtension final Felix felix = new Felix();

  @TempDir Path folder;

  @BeforeEach
  void writeTheMap() throws IOException {
    Files.writeString(
        folder.resolve("two.map"), "x' = if(x < 3, 1 - a*abs(x), 5 + (a - 0.635)*(x - 5))\n");
  }

  private Result cover(String words, String name) {
    return felix.run(
        "cover --map %s a=1.6:1.64 --resolution 0.01 %s --out %s"
            .formatted(folder.resolve("two.map"), words, folder.resolve(name)));
  }

  private Map<String, Object> check(String name) {
    return felix.run("check " + folder.resolve(name)).fields();
  }

  private Map<Path, String> contents(String name) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder.resolve(name))) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        contents.put(folder.resolve(name).relativize(file), Files.readString(file));
      }
    }
    return contents;
  }

  @Test
  void aCoveringOfChaosIsContinuedIntoTheAtlasOfOneRun() throws IOException {
    Map<String, Object> direct = cover("--claim chaos,stable --threads 1", "direct").fields();
    assertThat(direct)
        .containsEntry("volumes", VOLUMES)
        .containsEntry("provedVolume", VOLUMES.get("chaos"))
        .containsEntry("periods", List.of(1));
    assertThat(check("direct")).containsEntry("valid", true).containsAllEntriesOf(direct);

    cover("--claim chaos", "continued");
    Path chaos = folder.resolve("continued/index/00-000000.txt");
    Files.setLastModifiedTime(chaos, FileTime.fromMillis(0));
    cover("--claim stable,chaos", "continued");
    Files.delete(folder.resolve("continued/stable/index/01-000000.txt"));

    assertThat(cover("--claim stable,chaos", "continued").fields()).isEqualTo(direct);
    assertThat(contents("continued")).isEqualTo(contents("direct"));
    assertThat(Files.getLastModifiedTime(chaos).toMillis()).isZero();
  }

  @Test
  void soIsACoveringOfStableCycles() {
    assertThat(cover("--claim stable", "atlas").fields())
        .containsEntry("provedVolume", VOLUMES.get("stable"));
    cover("--claim chaos,stable --max-cells 50", "atlas");

    assertThat(check("atlas")).containsEntry("volumes", VOLUMES).containsEntry("proves", "stable");
  }

  @Test
  void anAtlasWithAnEditedFileIsInvalid() throws IOException {
    cover("--claim chaos,stable", "atlas");

    assertRefused("stable/index/01-000000.txt", "period 1", "period 2", "its period is not");
    assertRefused("stable/index/01-000000.txt", " period 1", "", "its period is not");
    assertRefused("stable/index/02-000000.txt", "open", "outside", "may meet the condition");
    assertRefused("stable/request.json", "a=1.6:", "a=1.5:", "differ in box");
    assertRefused("stable/request.json", "\"stable\"", "\"chaos\"", "not one for chaos and one");
    assertRefused("stable/covering.json", "0.03", "0.04", "the certificates prove");
  }

  private void assertRefused(String name, String old, String edited, String cause)
      throws IOException {
    Path file = folder.resolve("atlas").resolve(name);
    String text = Files.readString(file);
    Files.writeString(file, text.replace(old, edited));
    assertThat(check("atlas").get("reason")).asString().contains(cause);
    Files.writeString(file, text);
  }

  @Test
  void otherListsOfClaimsAreRefused() {
    assertThatThrownBy(() -> cover("--claim chaos,chaos", "no"))
        .hasMessageContaining("one claim, or");
    assertThatThrownBy(() -> cover("--claim chaos,stabel", "no")).hasMessageContaining("stabel");
    assertThat(folder.resolve("no")).doesNotExist();
  }
}
