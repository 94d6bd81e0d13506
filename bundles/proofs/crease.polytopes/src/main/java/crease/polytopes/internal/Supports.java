package crease.polytopes.internal;

import java.util.BitSet;

/**
 * For one edge of a trap: the rows that last decided how far the image reaches along each face of
 * the next cell. While those rows stay where they are, so does the answer.
 */
final class Supports {
  private final int[][] rows;

  Supports(int faces) {
    this.rows = new int[faces][0];
  }

  /** Whether the answer for a face is not known, or may have changed since some rows moved. */
  boolean isStale(int face, BitSet moved) {
    boolean stale = rows[face].length == 0;
    for (int row : rows[face]) {
      stale |= moved.get(row);
    }
    return stale;
  }

  /** The rows for a face; none at first. */
  int[] of(int face) {
    return rows[face];
  }

  void set(int face, int[] support) {
    rows[face] = support;
  }
}
