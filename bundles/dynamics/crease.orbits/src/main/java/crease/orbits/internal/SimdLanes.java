package crease.orbits.internal;

/**
 * The orbits of many maps, side by side in arrays, so that a step is a few loops with no branch. A
 * lane is one index into these arrays: one orbit.
 *
 * <p>The JVM's optimising compiler turns such a loop into vector instructions, if it is short and
 * uses only sums, products and absolute values. Where it does not, the same operations run one at a
 * time, to the same bits. So a choice between pieces is made by arithmetic: for a tiny e and q = e
 * - (s + |s|), the sum q + |q| is exactly 2e where s &lt;= 0, and exactly 0 where s &gt;= e / 2.
 *
 * <p>Two of these loops joined into one are too long to be vectorised: measure after any change.
 */
abstract sealed class SimdLanes permits NormalFormLanes, PieceLanes {
  private final double[][] rows;
  private int rowsTaken;

  /** How many lanes are in use, from the first on. */
  int count;

  double[] x;
  double[] y;
  double[] u;
  double[] v;

  /** Lanes with this many rows beside x, y, u and v. */
  SimdLanes(int count, int moreRows) {
    this(count, moreRows, count);
  }

  /** The same, in rows with room for more lanes than are in use. */
  SimdLanes(int count, int moreRows, int room) {
    this.count = count;
    this.rows = alignedRows(4 + moreRows, room);
    this.x = row();
    this.y = row();
    this.u = row();
    this.v = row();
  }

  /**
   * Rows for so many lanes. With its header each row fills whole cache lines, and all are made at
   * once, so that they align alike. That doubles the speed.
   */
  static double[][] alignedRows(int rows, int lanes) {
    return new double[rows][(lanes + 1) / 8 * 8 + 6];
  }

  /** Takes each point (x, y) and tangent vector (u, v) some steps on. */
  abstract void advance(int steps);

  /** How many of a lane's latest steps each of its pieces took. Counting then starts anew. */
  abstract void collectVisits(int lane, long steps, double[] visits);

  /** Whether a lane's point is so near a border that its piece may have been chosen wrongly. */
  abstract boolean isDoubtful(int lane);

  /** The next unused array, with a number for each lane. */
  final double[] row() {
    return rows[rowsTaken++];
  }

  /** Removes a lane, by moving the last lane into its place. */
  final void remove(int lane) {
    count--;
    for (double[] row : rows) {
      row[lane] = row[count];
    }
  }
}
