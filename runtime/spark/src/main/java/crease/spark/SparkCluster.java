package crease.spark;

import crease.spark.link.Cluster;
import crease.spark.link.TileAnswer;
import crease.spark.link.TileTask;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.apache.commons.io.IOUtils;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.JavaSerializer;
import org.jspecify.annotations.Nullable;

/** The Spark application. It starts when first needed, so a mistyped command waits for no queue. */
@SuppressWarnings("try") // A ContextLoader acts by being open.
final class SparkCluster implements Cluster, AutoCloseable {
  private record Application(JavaSparkContext spark, Broadcast<ExecutorSetup> setup) {}

  private final Path user;
  private @Nullable Application application;

  SparkCluster(Path user) {
    this.user = user;
  }

  @Override
  public int cores() {
    return application().spark().defaultParallelism();
  }

  @Override
  public Future<List<List<TileAnswer>>> submit(List<TileTask> tasks) {
    Application running = application();
    try (ContextLoader spark = ContextLoader.ofSpark()) {
      running.spark().setInterruptOnCancel(true);
      return running
          .spark()
          .parallelize(tasks, tasks.size())
          .map(new OnExecutor(running.setup()))
          .collectAsync();
    }
  }

  ExecutorSetup setup() {
    try (ContextLoader spark = ContextLoader.ofSpark()) {
      return application().setup().value();
    }
  }

  private synchronized Application application() {
    if (application == null) {
      try (ContextLoader loader = ContextLoader.ofSpark()) {
        JavaSparkContext spark = new JavaSparkContext(settings());
        application =
            new Application(
                spark, spark.broadcast(ExecutorSetup.of(user, spark.hadoopConfiguration())));
      } catch (Exception e) { // Scala throws checked exceptions without declaring them.
        String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
        throw new UncheckedIOException(new IOException("cannot start Spark: " + cause, e));
      }
    }
    return application;
  }

  private static SparkConf settings() throws IOException {
    return new SparkConf()
        .set("spark.serializer", JavaSerializer.class.getName())
        .setIfMissing("spark.executor.defaultJavaOptions", compilerThresholds())
        // At INFO, each task would bury the progress under a dozen lines.
        .setIfMissing("spark.log.level", "WARN")
        .setIfMissing("spark.executor.syncLogLevel.enabled", "true")
        // The driver would remember each task of the last thousand batches.
        .setIfMissing("spark.ui.retainedJobs", "50")
        .setIfMissing("spark.ui.retainedStages", "50")
        // Hadoop's own hook would close a file system while the command releases its folder.
        .set("spark.hadoop.fs.automatic.close", "false");
  }

  /**
   * The JIT thresholds of a local launch. On an executor with one core, time spent compiling is
   * taken from the tiles.
   */
  private static String compilerThresholds() throws IOException {
    return IOUtils.resourceToString(
            "distribution/etc/jvm.options", StandardCharsets.UTF_8, Driver.class.getClassLoader())
        .lines()
        .filter(option -> option.startsWith("-XX:Tier"))
        .collect(Collectors.joining(" "));
  }

  @Override
  public synchronized void close() {
    if (application != null) {
      application.spark().close();
    }
  }
}
