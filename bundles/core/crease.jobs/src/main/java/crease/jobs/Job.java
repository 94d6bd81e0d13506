package crease.jobs;

import crease.base.UnavailableException;
import java.io.IOException;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** The work that a {@link Request} asks for, tile by tile. It is called from many threads. */
@ConsumerType
public interface Job {
  Request request();

  /** The summary of a tile that the folder holds already; empty if it is still to be computed. */
  Optional<String> recall(Tile tile, Folder folder) throws IOException;

  /**
   * Computes a tile, writes its files, and returns a short summary in the job's own notation. The
   * file that {@link #recall} looks for is written last. A tile may be computed twice, even at the
   * same time, and must then write the same bytes.
   *
   * @throws UnavailableException before writing, if a service that it used has stopped
   */
  String compute(Tile tile, Folder folder) throws IOException;
}
