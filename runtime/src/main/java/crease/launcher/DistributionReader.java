package crease.launcher;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** Reads the manifests on a second core, while Felix boots. */
final class DistributionReader implements Callable<Distribution> {
  private final Path home;
  private final FutureTask<Distribution> task = new FutureTask<>(this);

  private DistributionReader(Path home) {
    this.home = home;
  }

  static DistributionReader start(Path home) {
    DistributionReader reader = new DistributionReader(home);
    Thread thread = new Thread(reader.task, "crease-manifests");
    thread.setDaemon(true);
    thread.start();
    return reader;
  }

  @Override
  public Distribution call() throws IOException {
    return new Distribution(home);
  }

  Distribution await() throws IOException {
    try {
      return task.get();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }
}
