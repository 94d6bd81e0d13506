package crease.spark.bridge;

import crease.base.BadInputException;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.UUID;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * A substitute for a lock, which Hadoop lacks: an empty file that its holder touches regularly. A
 * run writes its own and then looks for others, so of two that start together at least one sees the
 * other. Ages are measured by the file system's clock alone.
 */
final class Lease implements Closeable {
  static final String PREFIX = ".lease-";
  static final Duration TERM = Duration.ofMinutes(1);
  private static final Duration RENEWAL = TERM.dividedBy(6);

  private final FileSystem files;
  private final Path file;
  private boolean released;

  private Lease(FileSystem files, Path folder) {
    this.files = files;
    this.file = new Path(folder, PREFIX + UUID.randomUUID());
  }

  /**
   * Takes the lease of a folder.
   *
   * @throws BadInputException if another is fresh
   */
  static Lease take(FileSystem files, Path folder) throws IOException {
    Lease lease = new Lease(files, folder);
    lease.touch();
    try {
      lease.displaceOthers(folder);
    } catch (IOException | RuntimeException e) {
      lease.close();
      throw e;
    }
    Thread renewer = new Thread(lease::keepFresh, "crease-lease");
    renewer.setDaemon(true);
    renewer.start();
    return lease;
  }

  private void displaceOthers(Path folder) throws IOException {
    long now = files.getFileStatus(file).getModificationTime();
    for (FileStatus other : files.listStatus(folder)) {
      String name = other.getPath().getName();
      if (name.startsWith(PREFIX) && !name.equals(file.getName())) {
        if (now - other.getModificationTime() < TERM.toMillis()) {
          throw new BadInputException(
              "another run is at work in " + folder + "; let it end, or stop it and wait a minute");
        }
        files.delete(new Path(folder, name), false);
      }
    }
  }

  private void touch() throws IOException {
    files.create(file, true).close();
  }

  private synchronized void keepFresh() {
    while (!released) {
      try {
        wait(RENEWAL.toMillis());
        if (!released && files.exists(file.getParent())) {
          touch();
        }
      } catch (IOException e) {
        // There are five more tries before the lease expires.
      } catch (InterruptedException e) {
        return;
      }
    }
  }

  /** Releases the lease even on an interrupted thread, whose calls Hadoop would refuse. */
  @Override
  public synchronized void close() throws IOException {
    released = true;
    notifyAll();
    boolean interrupted = Thread.interrupted();
    try {
      files.delete(file, false);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
