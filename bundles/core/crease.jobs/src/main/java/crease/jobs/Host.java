package crease.jobs;

import crease.base.Workers;
import java.io.IOException;
import java.util.Iterator;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Where jobs run and keep their files. The built-in one uses this machine; a cluster registers
 * another with a higher service ranking.
 */
@ConsumerType
public interface Host {
  /**
   * A tile that is done.
   *
   * @param recalled whether an earlier run had done it
   */
  record Done(Tile tile, String summary, boolean recalled) {
    /** Takes a tile's result from the folder, or else computes it. */
    public static Done of(Job job, Tile tile, Folder folder) throws IOException {
      Optional<String> earlier = job.recall(tile, folder);
      return earlier.isPresent()
          ? new Done(tile, earlier.get(), true)
          : new Done(tile, job.compute(tile, folder), false);
    }
  }

  /** The folder at a place, such as an absolute path. Nothing is touched until it is used. */
  Folder folder(String place);

  /**
   * Gets every tile done, and tells the sink in the tiles' order, on the calling thread. Memory
   * does not grow with the number of tiles.
   *
   * @param workers the threads to use, if the work stays on this machine
   * @throws CancellationException if the calling thread is interrupted
   */
  void run(Job job, Folder folder, Iterator<Tile> tiles, Workers workers, Workers.Sink<Done> sink)
      throws IOException;
}
