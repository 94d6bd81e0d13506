package crease.spark.bridge;

import crease.base.BadInputException;
import crease.base.Interruption;
import crease.base.UnavailableException;
import crease.base.Workers;
import crease.jobs.Host;
import crease.jobs.Tile;
import crease.spark.link.Cluster;
import crease.spark.link.TileAnswer;
import crease.spark.link.TileTask;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * Streams tiles through a cluster. A batch is one Spark job, with two tasks for each core. Several
 * are queued at once, so a core that is done with one batch takes a task of the next, and the
 * driver holds no more than those batches.
 */
final class BatchScheduler {
  /**
   * How many batches are queued at once. A task can then take about thirty times as long as the
   * others before a core goes idle.
   */
  static final int QUEUED = 16;

  static final int TASKS_PER_CORE = 2;
  static final int MOST_TILES_PER_TASK = 32;

  /** Long enough to hide the milliseconds that Spark spends on a task. */
  private static final long TASK_NANOS = TimeUnit.MILLISECONDS.toNanos(400);

  /**
   * A batch stops giving tasks further tiles once its input exceeds this many characters per task.
   */
  private static final long TASK_INPUT = 1 << 16;

  private record Batch(List<Tile> tiles, Future<List<List<TileAnswer>>> answers) {}

  private final Cluster cluster;
  private final String request;
  private final String place;
  private final Deque<Batch> queued = new ArrayDeque<>();
  private long tilesPerTask = 1;

  BatchScheduler(Cluster cluster, String request, String place) {
    this.cluster = cluster;
    this.request = request;
    this.place = place;
  }

  /** As {@link Host#run}. */
  void run(Iterator<Tile> tiles, Workers.Sink<Host.Done> sink) throws IOException {
    try {
      while (tiles.hasNext() || !queued.isEmpty()) {
        Interruption.check();
        if (tiles.hasNext() && queued.size() < QUEUED) {
          queued.add(submit(tiles));
        } else {
          deliver(queued.element(), sink);
          queued.remove();
        }
      }
    } finally {
      queued.forEach(batch -> batch.answers().cancel(true));
    }
  }

  /** Submits a batch. Tiles go to tasks round-robin, since costly tiles tend to be adjacent. */
  private Batch submit(Iterator<Tile> source) {
    int width = TASKS_PER_CORE * cluster.cores();
    List<Tile> tiles = take(source, width);
    List<TileTask> tasks = new ArrayList<>();
    for (int task = 0; task < Math.min(width, tiles.size()); task++) {
      List<TileTask.Item> items = new ArrayList<>();
      for (int i = task; i < tiles.size(); i += width) {
        items.add(new TileTask.Item(tiles.get(i).name(), tiles.get(i).input()));
      }
      tasks.add(new TileTask(request, place, items));
    }
    return new Batch(tiles, cluster.submit(tasks));
  }

  private List<Tile> take(Iterator<Tile> source, int width) {
    List<Tile> tiles = new ArrayList<>();
    long input = 0;
    while (source.hasNext()
        && tiles.size() < width * tilesPerTask
        && (tiles.size() < width || input < width * TASK_INPUT)) {
      Tile tile = source.next();
      tiles.add(tile);
      input += tile.input().length();
    }
    return tiles;
  }

  private void deliver(Batch batch, Workers.Sink<Host.Done> sink) throws IOException {
    List<List<TileAnswer>> byTask = await(batch.answers());
    long nanos = 1;
    for (int i = 0; i < batch.tiles().size(); i++) {
      TileAnswer answer = byTask.get(i % byTask.size()).get(i / byTask.size());
      if (answer instanceof TileAnswer.Finished finished) {
        nanos += finished.nanos();
        sink.accept(new Host.Done(batch.tiles().get(i), finished.summary(), finished.recalled()));
      } else if (answer instanceof TileAnswer.Refused refused) {
        throw new BadInputException(refused.message());
      }
    }
    long fitting = TASK_NANOS * batch.tiles().size() / nanos;
    tilesPerTask = Math.max(1, Math.min(MOST_TILES_PER_TASK, fitting));
  }

  private static <T> T await(Future<T> answers) {
    try {
      return answers.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      // Spark's exception holds the executor's as its cause, unless the executor was lost.
      Throwable spark = Objects.requireNonNullElse(e.getCause(), e);
      Throwable cause = Objects.requireNonNullElse(spark.getCause(), spark);
      String text = cause instanceof Error ? cause.toString() : String.valueOf(cause.getMessage());
      String line = text.lines().findFirst().orElse("");
      throw new UnavailableException("Spark gave up: " + line, e);
    }
  }
}
