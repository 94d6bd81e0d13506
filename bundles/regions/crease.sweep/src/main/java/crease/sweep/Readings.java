package crease.sweep;

import java.util.Arrays;
import java.util.List;

/**
 * The results at the points of a run: an outcome for each, and the columns that are wanted. The
 * arrays are handed out as they are, for a {@link Meter} to fill. Not safe for several threads.
 */
public final class Readings {
  /** The outcome of a point that has not been evaluated. */
  public static final byte OPEN = -1;

  private final Run run;
  private final List<Column> columns;
  private final byte[] outcomes;
  private final double[][] values;

  /** Readings in which every outcome is {@link #OPEN}, and every value of these columns NaN. */
  public Readings(Run run, List<Column> wanted) {
    this.run = run;
    this.columns = List.copyOf(wanted);
    this.outcomes = new byte[run.length()];
    this.values = new double[wanted.size()][run.length()];
    Arrays.fill(outcomes, OPEN);
    for (double[] column : values) {
      Arrays.fill(column, Double.NaN);
    }
  }

  public Run run() {
    return run;
  }

  /** For each point, an index into the words of {@link Meter#outcome}. */
  public byte[] outcomes() {
    return outcomes;
  }

  /** The columns that are wanted: none, if only the outcomes are to be counted. */
  public List<Column> columns() {
    return columns;
  }

  public boolean wants(String column) {
    return indexOf(column) >= 0;
  }

  /**
   * A column's value at each point.
   *
   * @throws IllegalArgumentException unless it is wanted
   */
  public double[] values(String column) {
    return values[wanted(column)];
  }

  /**
   * The value that stands for a word in a column.
   *
   * @throws IllegalArgumentException unless the column is wanted and has this word
   */
  public int code(String column, String word) {
    int code = columns.get(wanted(column)).words().indexOf(word);
    if (code < 0) {
      throw new IllegalArgumentException("the column " + column + " has no word " + word);
    }
    return code;
  }

  private int wanted(String column) {
    int index = indexOf(column);
    if (index < 0) {
      throw new IllegalArgumentException("the column " + column + " is not wanted");
    }
    return index;
  }

  private int indexOf(String column) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).name().equals(column)) {
        return i;
      }
    }
    return -1;
  }
}
