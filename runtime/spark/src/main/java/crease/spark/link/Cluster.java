package crease.spark.link;

import java.util.List;
import java.util.concurrent.Future;

/** The executors, as a service in the driver's Felix. */
public interface Cluster {
  /** How many tasks can run at once, at present. */
  int cores();

  /**
   * Queues tasks behind those submitted earlier. The answers are in the tasks' order, and
   * cancelling the future kills what is left of them.
   */
  Future<List<List<TileAnswer>>> submit(List<TileTask> tasks);
}
