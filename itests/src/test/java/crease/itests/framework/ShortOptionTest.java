package crease.itests.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code prove --short}. */
class ShortOptionTest {
  @RegisterExtension final Felix felix = new Felix();
  @TempDir Path folder;

  /** By polygons, by polytopes, and for a nonlinear map. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--map lozi a=1.7 b=0.5",
        "--map lozi a=1.7 b=0.1 --cone forms",
        "--map x'=1-1.8*abs(x)+x^2/20"
      })
  void theReportHasTheBoundOfTheShorterFile(String map) throws IOException {
    Path plain = folder.resolve("plain.json");
    Path shorter = folder.resolve("short.json");
    felix.run("prove " + map + " --certificate " + plain);
    Map<String, Object> report =
        felix.run("prove " + map + " --short --certificate " + shorter).fields();

    assertThat(Files.size(shorter)).isLessThan(Files.size(plain));
    Map<String, Object> check = felix.run("check " + shorter).fields();
    assertThat(check).containsEntry("proves", "chaos");
    assertThat(((Number) report.get("exponentBound")).doubleValue())
        .isCloseTo(Math.log(Double.parseDouble(check.get("rate").toString())), within(1e-8));
  }

  /** A tent map needs one cell for each of its two pieces. */
  @Test
  void eachRowOfATableIsShortened() throws IOException {
    Path in = Files.writeString(folder.resolve("in.csv"), "s\n1.5\n1.8\n");
    Path file = folder.resolve("all.jsonl");
    felix.run(
        "prove --map x'=1-s*abs(x) --short --points %s --out %s --certificate %s"
            .formatted(in, folder.resolve("out.csv"), file));

    assertThat(Files.readAllLines(file))
        .hasSize(2)
        .allSatisfy(line -> assertThat(line.split("\"polygon\"", -1)).hasSize(1 + 2));
  }

  @Test
  void itNeedsACertificateOfChaos() {
    assertThatThrownBy(() -> felix.run("prove --map lozi a=1.7 b=0.5 --short"))
        .hasMessageContaining("add --certificate FILE");
    assertThatThrownBy(
            () ->
                felix.run(
                    "prove --claim stable --map lozi a=0.5 b=0.1 --short --certificate "
                        + folder.resolve("cycle.json")))
        .hasMessageContaining("only certificates of chaos");
  }
}
