package crease.spark.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crease.base.BadInputException;
import crease.base.UnavailableException;
import crease.jobs.Tile;
import crease.spark.link.Cluster;
import crease.spark.link.TileAnswer;
import crease.spark.link.TileTask;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchSchedulerTest {
  private static final int CORES = 3;
  private static final int WIDTH = CORES * BatchScheduler.TASKS_PER_CORE;

  private final List<List<TileTask>> submitted = new ArrayList<>();
  private final List<Future<?>> futures = new ArrayList<>();

  /** Batches on a cluster that answers the first so many at once, and never the others. */
  private BatchScheduler batches(int answered, Function<TileTask.Item, TileAnswer> answer) {
    Cluster cluster =
        new Cluster() {
          @Override
          public int cores() {
            return CORES;
          }

          @Override
          public Future<List<List<TileAnswer>>> submit(List<TileTask> tasks) {
            submitted.add(tasks);
            FutureTask<List<List<TileAnswer>>> future =
                new FutureTask<>(
                    () ->
                        tasks.stream().map(t -> t.tiles().stream().map(answer).toList()).toList());
            futures.add(future);
            if (submitted.size() <= answered) {
              future.run();
            }
            return future;
          }
        };
    return new BatchScheduler(cluster, "request", "place");
  }

  private BatchScheduler echoing(long nanos) {
    return batches(Integer.MAX_VALUE, item -> new TileAnswer.Finished(item.name(), false, nanos));
  }

  private static Iterator<Tile> tiles(int count, String input) {
    return IntStream.range(0, count).mapToObj(i -> new Tile("" + i, input)).iterator();
  }

  private IntStream taskSizes() {
    return submitted.stream().flatMap(List::stream).mapToInt(task -> task.tiles().size());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5, 6, 7, 49, 55, 5003})
  void eachTileComesBackOnceInOrderWithItsOwnSummary(int count) throws IOException {
    List<Tile> seen = new ArrayList<>();
    echoing(1)
        .run(
            tiles(count, ""),
            done -> {
              assertThat(done.summary()).isEqualTo(done.tile().name());
              seen.add(done.tile());
            });
    assertThat(seen).containsExactlyElementsOf(() -> tiles(count, ""));
  }

  @Test
  void theDriverHoldsABoundedNumberOfTiles() throws IOException {
    int most = BatchScheduler.QUEUED * WIDTH * BatchScheduler.MOST_TILES_PER_TASK;
    AtomicInteger delivered = new AtomicInteger();
    echoing(1)
        .run(
            tiles(3 * most, ""),
            done ->
                assertThat(taskSizes().sum() - delivered.getAndIncrement())
                    .isLessThanOrEqualTo(most));
    assertThat(taskSizes().max()).hasValue(BatchScheduler.MOST_TILES_PER_TASK);
  }

  @Test
  void slowOrLargeTilesTravelAlone() throws IOException {
    echoing(TimeUnit.SECONDS.toNanos(1)).run(tiles(200, ""), done -> {});
    echoing(1).run(tiles(200, "x".repeat(100_000)), done -> {});
    assertThat(taskSizes().boxed()).hasSize(400).containsOnly(1);
  }

  @Test
  void laterBatchesAreQueuedBeforeTheFirstEndsAndCancelledIfItFails() {
    BatchScheduler batches =
        batches(1, item -> new TileAnswer.Refused("tile " + item.name() + " is bad"));
    assertThatThrownBy(() -> batches.run(tiles(1000, ""), done -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessage("tile 0 is bad");
    assertThat(futures.subList(1, futures.size()))
        .hasSize(BatchScheduler.QUEUED - 1)
        .allMatch(Future::isCancelled);
  }

  /** A check would call a covering invalid for a BadInputException. */
  @Test
  void aFailureOfTheClusterIsNoBadInput() {
    BatchScheduler batches =
        batches(
            1,
            item -> {
              throw new IllegalStateException("aborted", new IOException("disk full\n\tat there"));
            });
    assertThatThrownBy(() -> batches.run(tiles(1, ""), done -> {}))
        .isInstanceOf(UnavailableException.class)
        .hasMessage("Spark gave up: disk full");
  }

  @Test
  void anErrorOnAnExecutorIsNamed() {
    BatchScheduler batches =
        batches(
            1,
            item -> {
              throw new IllegalStateException("aborted", new NoClassDefFoundError("a/B"));
            });
    assertThatThrownBy(() -> batches.run(tiles(1, ""), done -> {}))
        .hasMessage("Spark gave up: java.lang.NoClassDefFoundError: a/B");
  }
}
