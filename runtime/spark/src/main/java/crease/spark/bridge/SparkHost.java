package crease.spark.bridge;

import crease.base.Workers;
import crease.jobs.Folder;
import crease.jobs.Host;
import crease.jobs.Job;
import crease.jobs.Tile;
import crease.spark.link.Cluster;
import java.io.IOException;
import java.util.Iterator;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Runs tiles on a cluster's executors. Only the driver has a {@link Cluster}, and so this host. */
@Component(property = "service.ranking:Integer=100")
public final class SparkHost implements Host {
  private final Cluster cluster;
  private final Folders folders;

  @Activate
  public SparkHost(@Reference Cluster cluster, @Reference Folders folders) {
    this.cluster = cluster;
    this.folders = folders;
  }

  @Override
  public Folder folder(String place) {
    return folders.at(place);
  }

  @Override
  public void run(
      Job job, Folder folder, Iterator<Tile> tiles, Workers workers, Workers.Sink<Done> sink)
      throws IOException {
    new BatchScheduler(cluster, job.request().toJson(), folder.toString()).run(tiles, sink);
  }
}
