package crease.spark;

import static crease.spark.Contents.assertSame;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lost executors, absent executors and bad input, each in a submission of its own. */
class FailureTest {
  private static final String COVER =
      "cover tauL=1:1.6 tauR=-2:-1 deltaL=0.2 deltaR=2 --resolution 0.08 --out ";

  @TempDir static Path root;
  private static Path work;
  private static String report;

  @BeforeAll
  static void coverLocally() throws Exception {
    work = Files.createDirectory(root.resolve("work"));
    report = CreaseProcess.locally(work, COVER + "local").finish(0);
  }

  /** A named pipe in the place of one tile's index holds the task that would recall it. */
  @Test
  void executorsKilledInTheMidstOfATaskCostNoTile() throws Exception {
    Path pipe = Files.createDirectories(work.resolve("killed/index")).resolve("05-000000.txt");
    Files.copy(work.resolve("local/request.json"), work.resolve("killed/request.json"));
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();

    try (CreaseProcess run = CreaseProcess.onSpark(work, COVER + CreaseProcess.MOUNT + "killed")) {
      try (OutputStream holding = awaitReader(pipe, run)) {
        Files.delete(pipe);
        assertThat(work.resolve("killed/index/04-000000.txt")).exists();
        for (ProcessHandle executor : run.executors()) {
          executor.destroyForcibly();
          executor.onExit().get(CreaseProcess.PATIENCE_MINUTES, TimeUnit.MINUTES);
        }
      }
      assertThat(run.finish(0)).isEqualTo(report);
      assertThat(run.err()).contains("Lost task");
    }
    removeDrafts(work.resolve("killed"));
    assertSame(work.resolve("killed"), work.resolve("local"));
  }

  /** The other executor may have been writing a hidden draft, which stays until the next run. */
  private static void removeDrafts(Path folder) throws IOException {
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, ".crease-*.part")) {
      for (Path draft : drafts) {
        Files.delete(draft);
      }
    }
  }

  /** Opening a pipe for writing waits for a reader, and heeds no interrupt. */
  private static OutputStream awaitReader(Path pipe, CreaseProcess run) throws IOException {
    FutureTask<OutputStream> opening = new FutureTask<>(() -> Files.newOutputStream(pipe));
    Thread opener = new Thread(opening);
    opener.setDaemon(true);
    opener.start();
    var unused = run.process().onExit().thenRun(() -> opening.cancel(false));
    try {
      return opening.get(CreaseProcess.PATIENCE_MINUTES, TimeUnit.MINUTES);
    } catch (Exception e) {
      throw new AssertionError("no executor came to the tile: " + run.err(), e);
    }
  }

  /** Such a master is what spark-submit takes when none is named. */
  @Test
  void aRunWhoseExecutorIsInTheDriverEnds() throws Exception {
    CreaseProcess run = CreaseProcess.onSpark(work, COVER + "inside", "--master", "local[2]");
    assertThat(run.finish(0)).isEqualTo(report);
    assertSame(work.resolve("inside"), work.resolve("local"));
  }

  @Test
  void badInputEndsWithStatus2BeforeSparkStarts() throws Exception {
    CreaseProcess run = CreaseProcess.onSpark(work, COVER + "never --map absent");
    assertThat(run.finish(2)).isEmpty();
    assertThat(run.err()).containsPattern("crease: .*absent").doesNotContain("SparkContext");
  }
}
