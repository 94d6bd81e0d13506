package crease.spark.link;

import java.io.IOException;
import java.util.List;

/** The service that does a task within an executor's Felix. */
public interface TaskRunner {
  /**
   * One answer for each tile, in order.
   *
   * @throws IOException for any failure that may not recur in another attempt or on another
   *     executor
   */
  List<TileAnswer> run(TileTask task) throws IOException;
}
