package crease.certificate.entropy;

import crease.certificate.polytope.Row;
import crease.exact.Rational;
import java.util.List;

/**
 * Evidence that the entropy is at least ln(rate): cells with disjoint slabs in them, where the map
 * stretches each slab across all the slabs of some cell.
 *
 * @param directions how many of a cell's axes are stretched: its first
 */
public record LowerBound(Rational rate, int directions, List<Cell> cells) {
  /**
   * The points centre + v1 axis1 + ... + vn axisn. The v are its <em>own coordinates</em>.
   *
   * @param weight at most the sum of those that its slabs cross, over the rate
   */
  public record Cell(Row centre, List<Row> axes, Rational weight, List<Slab> slabs) {
    public Cell {
      axes = List.copyOf(axes);
      slabs = List.copyOf(slabs);
    }
  }

  /**
   * The part of a cell where each stretched coordinate is middle + s radius, and all the s and the
   * other coordinates are from -1 to 1.
   *
   * @param faces each cuts off the points where its product with s is above 1
   * @param next the index of the cell that its image crosses
   */
  public record Slab(Row middle, Row radius, List<Row> faces, int next) {
    public Slab {
      faces = List.copyOf(faces);
    }
  }

  /**
   * Checks the shape.
   *
   * @throws IllegalArgumentException if a list has the wrong length, or a number the wrong sign
   */
  public LowerBound {
    cells = List.copyOf(cells);
    require(rate.isAbove(Rational.ONE), "the lower rate must be above 1");
    require(!cells.isEmpty(), "there must be a cell");
    int n = cells.get(0).centre().size();
    require(directions >= 1 && directions <= n, "there must be from 1 to " + n + " directions");
    for (Cell cell : cells) {
      require(
          cell.centre().size() == n && cell.axes().size() == n && haveSize(cell.axes(), n),
          "each cell needs a centre and an axis for each variable, with a number for each");
      require(cell.weight().signum() > 0, "each weight must be above 0");
      for (Slab slab : cell.slabs()) {
        require(
            haveSize(List.of(slab.middle(), slab.radius()), directions)
                && haveSize(slab.faces(), directions),
            "the middle, the radius and each face of a slab need a number for each direction");
        require(slab.next() >= 0 && slab.next() < cells.size(), "a slab's next is not a cell");
      }
    }
  }

  public int dimension() {
    return cells.get(0).centre().size();
  }

  public int slabs() {
    return cells.stream().mapToInt(cell -> cell.slabs().size()).sum();
  }

  private static boolean haveSize(List<Row> rows, int size) {
    for (Row row : rows) {
      if (row.size() != size) {
        return false;
      }
    }
    return true;
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new IllegalArgumentException(fault);
    }
  }
}
