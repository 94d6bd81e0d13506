package crease.points.internal;

import crease.base.BadInputException;
import crease.base.MarkedMessage;
import crease.jobs.Tile;
import crease.model.Assignment;
import crease.tables.Row;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * Cuts a table's rows into tiles as they are read, and holds each tile's rows until it is done.
 *
 * <p>A tile's length depends only on the rows before it, so a pipe resumes as a file does. The
 * first tiles have one row, which gives every thread work in a short table of slow rows. Later ones
 * are longer, to spare the disk.
 */
final class Batches implements Iterator<Tile> {
  private static final int MOST_ROWS = 64;

  /** A tile holds at most about one part in this many of the rows so far. */
  private static final int PARTS = 64;

  /**
   * A tile ends once its cells have this many characters, which bounds the memory for long rows.
   */
  private static final int MOST_CHARACTERS = 1 << 14;

  /** A row, and why it has no point in its tile, if it has none. */
  record Entry(Row row, Optional<String> fault) {}

  private final Iterator<Row> rows;
  private final ParameterColumns parameters;
  private final Deque<List<Entry>> waiting = new ArrayDeque<>();
  private long rowsRead;
  private long tiles;

  Batches(Iterator<Row> rows, ParameterColumns parameters) {
    this.rows = rows;
    this.parameters = parameters;
  }

  @Override
  public boolean hasNext() {
    return rows.hasNext();
  }

  @Override
  public Tile next() {
    long length = Math.min(MOST_ROWS, 1 + rowsRead / PARTS);
    List<Entry> entries = new ArrayList<>();
    List<List<Assignment>> points = new ArrayList<>();
    int characters = 0;
    do {
      Row row = rows.next();
      entries.add(new Entry(row, row.problem().or(() -> addPoint(row, points))));
      characters += row.cells().stream().mapToInt(cell -> 1 + cell.length()).sum();
    } while (entries.size() < length && characters < MOST_CHARACTERS && rows.hasNext());
    rowsRead += entries.size();
    waiting.add(entries);
    return PointsJob.tile(tiles++, points);
  }

  /** The rows of the oldest tile whose rows have not been taken yet. */
  List<Entry> take() {
    return waiting.remove();
  }

  /** Adds a row's point, or else says why it has none. */
  private Optional<String> addPoint(Row row, List<List<Assignment>> points) {
    try {
      points.add(parameters.point(row.cells()));
      return Optional.empty();
    } catch (BadInputException e) {
      return Optional.of(MarkedMessage.of(e).line());
    }
  }
}
