package crease.spark.link;

import java.io.Serializable;
import java.util.List;

/**
 * Some tiles of a job, for one core of an executor.
 *
 * @param request the job's request as JSON
 * @param place its folder
 */
public record TileTask(String request, String place, List<Item> tiles) implements Serializable {
  /** A tile's name and input. */
  public record Item(String name, String input) implements Serializable {}
}
