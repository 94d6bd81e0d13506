package crease.spark;

import crease.launcher.Embedded;
import crease.spark.link.TaskRunner;
import crease.spark.link.TileAnswer;
import crease.spark.link.TileTask;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/** What Spark runs for each task. The first in an executor starts its Felix. */
record OnExecutor(Broadcast<ExecutorSetup> setup) implements Function<TileTask, List<TileAnswer>> {
  private static @Nullable Embedded crease;

  @Override
  public List<TileAnswer> call(TileTask task) throws IOException {
    BundleContext felix = crease(setup).context();
    return felix.getService(felix.getServiceReference(TaskRunner.class)).run(task);
  }

  /**
   * Starts Felix on a thread of its own, so that killing a task cannot leave plug-ins half
   * installed.
   */
  private static synchronized Embedded crease(Broadcast<ExecutorSetup> broadcast) {
    if (crease == null) {
      ExecutorSetup setup = broadcast.value();
      crease =
          CompletableFuture.supplyAsync(() -> start(setup), work -> new Thread(work).start())
              .join();
    }
    return crease;
  }

  /**
   * Stops Felix. Under a local master the executor shares the driver's JVM, which a running Felix
   * would keep alive.
   */
  static synchronized void stop() throws BundleException, IOException {
    if (crease != null) {
      crease.close();
    }
  }

  private static Embedded start(ExecutorSetup setup) {
    try {
      Installation installation = new Installation();
      Path user = installation.userFolder();
      setup.unpackIn(user);
      return installation.start(user, new HadoopFileSystems(() -> setup));
    } catch (BundleException | IOException e) {
      throw new CompletionException(e);
    }
  }
}
