package crease.sweep;

import crease.base.Interruption;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** A {@link Measure} that is ready for one family and its settings. Many threads may call it. */
@ConsumerType
public interface Meter {
  /** The column whose words are the outcomes that a sweep counts, at most 127 of them. */
  Column outcome();

  /** Its other columns, in the order of CSV. */
  List<Column> columns();

  /** The ways to draw its results; the first is the default. */
  List<Colouring> colourings();

  /**
   * The most points that it can measure in a few seconds. This limits the length of a tile, the
   * unit in which a sweep is resumed.
   */
  default int longestRun() {
    return Integer.MAX_VALUE;
  }

  /**
   * What its results rest on beside the family and the settings. Work is resumed only if it is the
   * same.
   */
  default Map<String, String> basis() {
    return Map.of();
  }

  /**
   * Whether the readings of a tile in the old format {@code crease-tile/1} are still valid. In that
   * format, {@code chaos} meant only a positive exponent. An invalid tile is measured again.
   */
  default boolean upholds(Readings earlier) {
    return true;
  }

  /**
   * Fills in every outcome of a run, and the columns that are wanted. A point's results must depend
   * on that point alone: not on the rest of the run, nor on which columns are wanted. Long work
   * polls {@link Interruption}.
   */
  void measure(Readings readings);
}
