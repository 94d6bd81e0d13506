package crease.spark.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.jobs.Folder;
import crease.jobs.Job;
import crease.jobs.JobKind;
import crease.jobs.Request;
import crease.jobs.Tile;
import crease.jobs.internal.LocalHost;
import crease.spark.link.TileAnswer;
import crease.spark.link.TileTask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TileRunnerTest {
  @TempDir Path root;

  private final TileRunner runner =
      new TileRunner(
          new Folders(new LocalHost(), path -> path.getFileSystem(new Configuration(false))));

  private record StubJobKind(String name, String description) implements JobKind {
    @Override
    public Job open(Request request) {
      return new Job() {
        @Override
        public Request request() {
          return request;
        }

        @Override
        public Optional<String> recall(Tile tile, Folder folder) {
          return Optional.empty();
        }

        @Override
        public String compute(Tile tile, Folder folder) {
          throw new BadInputException(tile.name() + " is bad");
        }
      };
    }
  }

  private List<TileAnswer> run(String kind) throws IOException {
    runner.addKind(new StubJobKind("refusing", "Refuses every tile"));
    String request = new Request(kind, Map.of()).toJson();
    return runner.run(new TileTask(request, root.toString(), List.of(new TileTask.Item("7", ""))));
  }

  @Test
  void badInputIsAnAnswerThatSparkDoesNotRetry() throws IOException {
    Files.createFile(root.resolve(Folder.REQUEST));
    assertThat(run("refusing")).containsExactly(new TileAnswer.Refused("7 is bad"));
  }

  @Test
  void whatAnExecutorLacksIsNoFaultOfTheInput() {
    assertThatThrownBy(() -> run("other"))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith("on an executor")
        .hasNoCause();
  }

  @Test
  void aFolderThatOnlyTheDriverSeesIsRefused() {
    assertThatThrownBy(() -> run("refusing")).hasMessageContaining("all machines share");
    assertThat(root).isEmptyDirectory();
  }
}
