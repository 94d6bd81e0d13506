package crease.polytopes.internal;

import java.util.BitSet;

/**
 * For one edge of a trap: the rows that last decided how far the image reaches along each face of
 * the next cell. While those rows stay where they are, so does the answer.
 */
final class Supports {
  private final int[][] rows;

  /** The rows of the first cell's faces that have moved since its image was last taken in. */
  private final BitSet moved = new BitSet();

  Supports(int faces) {
    this.rows = new int[faces][0];
  }

  void noteMoved(int row) {
    moved.set(row);
  }

  /** The faces whose answers may have changed. The moves so far are then forgotten. */
  BitSet takeStale() {
    BitSet stale = new BitSet();
    for (int face = 0; face < rows.length; face++) {
      boolean changed = rows[face].length == 0;
      for (int row : rows[face]) {
        changed |= moved.get(row);
      }
      stale.set(face, changed);
    }
    moved.clear();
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
