package crease.spark.link;

import java.io.Serializable;

/** What became of one tile. */
public sealed interface TileAnswer extends Serializable {
  /** The tile is in the folder, and took this long to recall or compute. */
  record Finished(String summary, boolean recalled, long nanos) implements TileAnswer {}

  /** The job met bad input, as it would on any machine. */
  record Refused(String message) implements TileAnswer {}
}
