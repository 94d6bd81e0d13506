package crease.jobs.internal;

import crease.base.BadInputException;
import crease.base.Place;
import crease.base.Workers;
import crease.jobs.Folder;
import crease.jobs.Host;
import crease.jobs.Job;
import crease.jobs.Tile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import org.osgi.service.component.annotations.Component;

/** Runs tiles on this machine's threads, and keeps them on its disk. */
@Component
public final class LocalHost implements Host {
  @Override
  public Folder folder(String place) {
    if (new Place(place).isUri()) {
      throw new BadInputException(
          place + " is not on this machine; copy it here, or give the command to spark-submit");
    }
    return new LocalFolder(Path.of(place));
  }

  @Override
  public void run(
      Job job, Folder folder, Iterator<Tile> tiles, Workers workers, Workers.Sink<Done> sink)
      throws IOException {
    try {
      workers.map(tiles, tile -> finish(job, tile, folder), sink);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static Done finish(Job job, Tile tile, Folder folder) {
    try {
      return Done.of(job, tile, folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
