package crease.diagrams;

import crease.orbits.Position;
import java.util.BitSet;
import java.util.List;

/** The cells of a fine lattice that an attractor visits, and their neighbours. */
final class VisitedCells {
  private static final int SIDE = 256;

  /** The shortest side of the lattice, as a share of the attractor's size. */
  private static final double THINNEST = 1e-2;

  private final BitSet cells = new BitSet();
  private final Position corner;
  private final double across;
  private final double up;

  VisitedCells(List<Position> points) {
    Position low = points.get(0);
    Position high = low;
    for (Position z : points) {
      low = new Position(Math.min(low.x(), z.x()), Math.min(low.y(), z.y()));
      high = new Position(Math.max(high.x(), z.x()), Math.max(high.y(), z.y()));
    }
    double least = THINNEST * (1 + high.minus(low).size());
    // Two cells at each end leave room for the neighbours.
    across = (SIDE - 5) / Math.max(least, high.x() - low.x());
    up = (SIDE - 5) / Math.max(least, high.y() - low.y());
    corner = low.minus(new Position(2.5 / across, 2.5 / up));
    for (Position z : points) {
      int cell = cell(z.x(), z.y());
      for (int row = cell - SIDE; row <= cell + SIDE; row += SIDE) {
        cells.set(row - 1, row + 2);
      }
    }
  }

  boolean holds(double x, double y) {
    return cells.get(cell(x, y));
  }

  /** Whether these are points of the same attractor: a few may be in cells seldom visited. */
  boolean holdsMost(List<Position> points) {
    return points.stream().filter(z -> holds(z.x(), z.y())).count() > 0.9 * points.size();
  }

  /**
   * The index of a point's cell. All points off the lattice share one index, past the last cell.
   */
  private int cell(double x, double y) {
    double column = (x - corner.x()) * across;
    double row = (y - corner.y()) * up;
    return column >= 0 && column < SIDE && row >= 0 && row < SIDE
        ? ((int) row) * SIDE + (int) column
        : SIDE * SIDE;
  }
}
