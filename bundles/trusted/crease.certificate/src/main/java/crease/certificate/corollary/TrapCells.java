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
  /** The upper bound keeps a matrix for each edge and derivative, with so many entries at most. */
  private static final long MOST_ENTRIES = 10_000_000;

  private final CellGraph graph;

  TrapCells(List<List<Integer>> successors) {
    this.graph = CellGraph.trimmed(successors);
  }

  /**
   * A number that no Lyapunov exponent of those orbits exceeds; empty if doubles overflow, or there
   * are too many edges and derivatives.
   */
  public final Optional<BigDecimal> exponentUpperBound() {
    Cocycle forward = new Cocycle(graph, this::derivatives);
    try {
      if (forward.entries() > MOST_ENTRIES) {
        return Optional.empty();
      }
      NormGuess guess = NormGuess.best(forward);
      double rate =
          NormBound.rate(guess.isTransposed() ? forward.transposed() : forward, guess.norms());
      return Optional.of(Logarithm.upperBound(Range.exactly(rate)));
    } catch (ArithmeticException overflow) {
      return Optional.empty();
    }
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
