package crease.itests.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import crease.itests.process.Launch.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a sweep is cut short, the same command ends with the files of an unbroken run. */
class ResumptionTest {
  /** Some seconds of work: a cone strategy that is not the method's own has no shortcut. */
  private static final String SWEEP =
      "crease sweep tauL=1:1.5:24 tauR=-2:0:24 deltaL=0.2 deltaR=2 --method induced"
          + " --cone cone-field --out out.csv --plot out.svg --colour bound --json";

  private static final String ONE_THREAD = " --threads 1";

  // Limits on a file's size, in blocks.
  private static final int SMALLER_THAN_A_TILE = 2;
  private static final int SMALLER_THAN_THE_TABLE = 30;

  @TempDir static Path unbroken;
  private static String summary = "";
  @TempDir Path folder;

  @BeforeAll
  static void runUnbroken() throws Exception {
    Outcome outcome = Launch.run(unbroken, SWEEP + " --threads 3");
    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(Files.readAllLines(unbroken.resolve("out.csv"))).hasSize(1 + 24 * 24);
    summary = outcome.out();
  }

  /** Each run takes up what the one before it left, so the work is done only once. */
  @Test
  void afterFailingWritesCtrlCAndKill9() throws Exception {
    failToWrite(SMALLER_THAN_A_TILE);
    pressCtrlC();
    killWhileASecondProcessIsKeptOut();
    assertRefused(SWEEP.replace("deltaR=2", "deltaR=2.1"), "another request");
    failToWrite(SMALLER_THAN_THE_TABLE);

    assertThat(run(SWEEP).out()).isEqualTo(summary);
    assertFiles("out.csv", "out.svg");
  }

  @Test
  void aKeptFolderGivesTheSameFilesLater() throws Exception {
    run(SWEEP.replaceAll("--out .*", "--out kept"));
    Outcome outcome = run("crease sweep --resume kept " + SWEEP.replaceAll(".*--out", "--out"));
    assertThat(outcome.out()).isEqualTo(summary);
    assertFiles("kept", "out.csv", "out.svg");
  }

  private void failToWrite(int blocks) throws Exception {
    Outcome outcome = run("ulimit -f " + blocks + "; " + SWEEP);
    assertThat(outcome.status()).isEqualTo(3);
    assertThat(outcome.err()).contains("writing failed").doesNotContain("Exception");
    assertUnfinished();
  }

  private void pressCtrlC() throws Exception {
    // A build in the background inherits an ignored SIGINT, which sh cannot undo and perl can.
    String inForeground = "exec perl -e '$SIG{INT} = \"DEFAULT\"; exec @ARGV' ";
    try (Launch launch = new Launch(folder, inForeground + SWEEP + ONE_THREAD)) {
      awaitANewTile();
      run("kill -INT " + launch.pid());
      Outcome outcome = launch.finish();
      assertThat(outcome.status()).isEqualTo(130);
      assertThat(outcome.out()).isEmpty();
      assertThat(outcome.err()).doesNotContain("Exception");
    }
    assertUnfinished();
  }

  private void killWhileASecondProcessIsKeptOut() throws Exception {
    try (Launch launch = new Launch(folder, "exec " + SWEEP + ONE_THREAD)) {
      awaitANewTile();
      run("kill -STOP " + launch.pid());
      assertRefused(SWEEP, "another run is at work");
      run("kill -KILL " + launch.pid());
      assertThat(launch.finish().status()).isEqualTo(137);
    }
    assertUnfinished();
  }

  private void awaitANewTile() {
    int before = tiles();
    await()
        .atMost(Duration.ofMinutes(2))
        .pollInterval(Duration.ofMillis(10))
        .until(() -> tiles() > before);
  }

  private int tiles() {
    String[] names =
        folder.resolve("out.csv.work/tiles/0").toFile().list((in, name) -> name.endsWith(".tile"));
    return names == null ? 0 : names.length;
  }

  private void assertRefused(String line, String message) throws Exception {
    Outcome outcome = run(line);
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).hasLineCount(1).contains(message);
  }

  private void assertUnfinished() {
    assertThat(folder.resolve("out.csv")).doesNotExist();
    assertThat(folder.resolve("out.csv.work/request.json")).exists();
  }

  private void assertFiles(String... names) {
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(names);
    assertThat(folder.resolve("out.csv")).hasSameBinaryContentAs(unbroken.resolve("out.csv"));
    assertThat(folder.resolve("out.svg")).hasSameBinaryContentAs(unbroken.resolve("out.svg"));
  }

  private Outcome run(String line) throws IOException, InterruptedException {
    return Launch.run(folder, line);
  }
}
