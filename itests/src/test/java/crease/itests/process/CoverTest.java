package crease.itests.process;

import static org.assertj.core.api.Assertions.assertThat;

import crease.itests.process.Launch.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code cover}, then {@code check} and {@code plot covering}. */
class CoverTest {
  private static final String COVER =
      "crease cover --map lozi a=0.5:2.3 b=0:0.5 --resolution 0.03 --max-regions 2";

  @TempDir Path folder;

  @Test
  void aKilledRunKeepsOthersOutAndThenResumes() throws Exception {
    try (Launch first = new Launch(folder, "exec " + COVER + " --threads 1 --out broken")) {
      ProcessHandle process = ProcessHandle.of(first.pid()).orElseThrow();
      while (process.isAlive() && !Files.exists(folder.resolve("broken/index/06-000000.txt"))) {
        LockSupport.parkNanos(1_000_000);
      }
      Outcome second =
          Launch.run(folder, "kill -STOP " + first.pid() + " && " + COVER + " --out broken");
      assertThat(second.status()).isEqualTo(2);
      assertThat(second.err()).hasLineCount(1).contains("another run is at work");

      process.destroyForcibly();
      assertThat(first.finish().status()).isEqualTo(128 + 9);
    }
    assertThat(folder.resolve("broken/covering.json")).content().contains("\"finished\": false");
    assertThat(Launch.run(folder, COVER + " --max-cells 9 --out broken").err())
        .contains("another request");

    Outcome resumed = Launch.run(folder, COVER + " --out broken --json");

    assertThat(resumed.status()).as(resumed.err()).isZero();
    assertThat(Launch.run(folder, COVER + " --out direct --json").out()).isEqualTo(resumed.out());
    assertThat(Launch.run(folder, "diff -r broken direct")).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void aMapFilesCoveringIsCheckedAndDrawnFromItsFolderAlone() throws Exception {
    String map = " --map $CREASE_ROOT/runtime/examples/maps/bent-lozi.json";
    Outcome made = Launch.run(folder, "crease cover a=1.69:1.7 --out c --plot c/c.png" + map);
    assertThat(made.out()).as(made.err()).startsWith("proved: the whole box");
    assertThat(folder.resolve("c/c.png")).isNotEmptyFile();

    Outcome checked = Launch.run(folder, "crease check c --json");
    assertThat(checked.status()).as(checked.err()).isZero();
    assertThat(checked.json().get("provedVolume").getAsBigDecimal()).isEqualByComparingTo("0.01");
    assertThat(checked.json().get("familyFromFolder").getAsBoolean()).isTrue();

    Launch.run(folder, "crease plot covering c --out c.svg");
    assertThat(folder.resolve("c.svg"))
        .content()
        .contains("proved chaotic")
        .doesNotContain("<image");

    Outcome robbed = Launch.run(folder, "rm c/certificates/* && crease check c");
    assertThat(robbed.status()).isEqualTo(1);
    assertThat(robbed.out()).startsWith("invalid: certificates/").contains("is missing");
  }

  /**
   * Such a command names no file, so the reader of map files must start when the folder calls for
   * it.
   */
  @Test
  void aFolderThatHoldsItsMapFileIsCheckedAndResumedWithoutIt(@TempDir Path scratch)
      throws Exception {
    Launch.Outcome outcome =
        Launch.run(
            scratch,
            """
            set -e
            map="--map $CREASE_ROOT/runtime/examples/maps/bent-lozi.json b=0.3"
            crease cover $map a=1.7:1.701 --out covering
            crease sweep $map a=1.7:1.8:2 --out sweep
            crease check covering
            crease sweep --resume sweep --out table.csv
            """);
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out()).contains("valid: ", "Wrote table.csv");
  }
}
