package crease.certificate.corollary;

import crease.exact.Logarithm;
import crease.exact.interval.Range;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * Closed convex sets and a graph on them, such that each orbit of a trapping region follows a path
 * of the graph, one edge a step. That must be proved before anything here is asked.
 */
public abstract sealed class TrapCells permits PlanarCells, CubeCells {
  // Thin unit balls suit small cells, and rounder ones those where directions or derivatives vary.
  private static final double THIN = 0.001;
  private static final double ROUND = 0.05;

  private final CellGraph graph;

  TrapCells(List<List<Integer>> successors) {
    this.graph = CellGraph.trimmed(successors);
  }

  /** A number that no Lyapunov exponent of those orbits exceeds; empty if doubles overflow. */
  public final Optional<BigDecimal> exponentUpperBound() {
    Cocycle forward = new Cocycle(graph, this::derivatives);
    try {
      double rate = Math.min(rate(forward), rate(forward.transposed()));
      return Optional.of(Logarithm.upperBound(Range.exactly(rate)));
    } catch (ArithmeticException overflow) {
      return Optional.empty();
    }
  }

  /** Norms are shaped by the past of each cell, and for the transposed cocycle by its future. */
  private static double rate(Cocycle cocycle) {
    return Math.min(
        NormBound.rate(cocycle, NormGuesses.of(cocycle, THIN)),
        NormBound.rate(cocycle, NormGuesses.of(cocycle, ROUND)));
  }

  /** A least number of connected parts of each attractor in the region. */
  public final int components() {
    return Groups.visitedInTurn(this);
  }

  /** The graph, without the cells that orbits leave for good. */
  public final CellGraph graph() {
    return graph;
  }

  /**
   * Matrices whose convex hull holds the derivative in a cell. All cells use the same coordinates,
   * in which the region is about as wide in each direction.
   */
  abstract List<RangeMatrix> derivatives(int cell);

  /** A box that holds a cell, in those coordinates. */
  abstract List<Range> box(int cell);

  /** Whether two cells are proved to share no point. */
  abstract boolean areDisjoint(int one, int other);

  /** How many faces a cell has, which tells what {@link #areDisjoint} costs. */
  abstract int faces(int cell);
}
