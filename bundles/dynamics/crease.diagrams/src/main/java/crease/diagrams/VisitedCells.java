package crease.diagrams;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cells of a fine lattice that an attractor visits, and their neighbours. With more than two
 * variables, it has a lattice for each pair in turn, and a point must be in a cell of each.
 */
final class VisitedCells {
  private static final int SIDE = 256;

  /** The shortest side of a lattice, as a share of the attractor's size. */
  private static final double THINNEST = 1e-2;

  private final Lattice[] lattices;

  /** How the values of one variable are cut into cells. */
  private record Scale(int variable, double start, double cellsPerUnit) {
    double place(double[] point) {
      return (point[variable] - start) * cellsPerUnit;
    }
  }

  private record Lattice(Scale across, Scale up, BitSet cells) {
    /** The index of a point's cell. All points off the lattice share one, past the last cell. */
    int cell(double[] point) {
      double column = across.place(point);
      double row = up.place(point);
      return column >= 0 && column < SIDE && row >= 0 && row < SIDE
          ? ((int) row) * SIDE + (int) column
          : SIDE * SIDE;
    }
  }

  VisitedCells(List<double[]> points, Dynamics map) {
    List<Scale> scales = scales(points, map);
    lattices = new Lattice[(scales.size() + 1) / 2];
    for (int k = 0; k < lattices.length; k++) {
      Lattice lattice =
          new Lattice(scales.get(2 * k), scales.get((2 * k + 1) % scales.size()), new BitSet());
      for (double[] point : points) {
        int cell = lattice.cell(point);
        for (int row = cell - SIDE; row <= cell + SIDE; row += SIDE) {
          lattice.cells().set(row - 1, row + 2);
        }
      }
      lattices[k] = lattice;
    }
  }

  private static List<Scale> scales(List<double[]> points, Dynamics map) {
    List<DoubleSummaryStatistics> ranges =
        IntStream.range(0, points.get(0).length)
            .mapToObj(i -> points.stream().mapToDouble(point -> point[i]).summaryStatistics())
            .toList();
    double size =
        IntStream.range(0, ranges.size())
            .mapToDouble(i -> (ranges.get(i).getMax() - ranges.get(i).getMin()) / map.unit(i))
            .max()
            .orElseThrow();
    return IntStream.range(0, ranges.size())
        .mapToObj(i -> scale(i, ranges.get(i), THINNEST * (1 + size) * map.unit(i)))
        .toList();
  }

  private static Scale scale(int variable, DoubleSummaryStatistics range, double shortest) {
    // Doubles must tell the cells apart, and two at each end leave room for the neighbours.
    double least = Math.max(shortest, 4 * SIDE * Math.ulp(range.getMin()));
    double cellsPerUnit = (SIDE - 5) / Math.max(least, range.getMax() - range.getMin());
    return new Scale(variable, range.getMin() - 2.5 / cellsPerUnit, cellsPerUnit);
  }

  boolean holds(double[] point) {
    for (Lattice lattice : lattices) {
      if (!lattice.cells().get(lattice.cell(point))) {
        return false;
      }
    }
    return true;
  }

  /** Whether these are points of the same attractor: a few may be in cells seldom visited. */
  boolean holdsMost(List<double[]> points) {
    return points.stream().filter(this::holds).count() > 0.9 * points.size();
  }
}
