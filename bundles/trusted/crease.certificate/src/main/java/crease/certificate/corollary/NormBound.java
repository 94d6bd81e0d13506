package crease.certificate.corollary;

import crease.exact.interval.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * An upper bound on every Lyapunov exponent, from a norm for each cell.
 *
 * <p>Keep a list of paths such that each endless path begins with one of them. If each listed path
 * has a beginning, of some length m, that stretches norms by at most C^m, then an endless path
 * falls into such beginnings, and no exponent exceeds ln C. The list starts with the edges. The
 * path that sets C is then replaced, again and again, by all that go one edge further (Gripenberg's
 * method).
 */
final class NormBound {
  /** How many longer paths are tried, besides one for each {@link Step}. */
  private static final int PATHS = 300;

  /** A path is not lengthened beyond this, nor once its matrix is near to overflow. */
  private static final int LONGEST = 256;

  private static final double LARGEST_NORM = 1e50;

  /** A root in floating point is raised by this factor, so that it can be proved too large. */
  private static final double ROOM = 1 + 1e-14;

  /**
   * A path and one choice of the derivatives along it.
   *
   * @param matrix their product, between the norms of its first and last cells
   * @param rate a C that some beginning of it keeps to
   */
  private record Path(int end, int length, RangeMatrix matrix, double norm, double rate) {}

  /** An edge and one of its cell's derivatives, between the norms of its two ends. */
  private record Step(int end, RangeMatrix matrix) {}

  private final List<List<Step>> steps = new ArrayList<>();
  private final PriorityQueue<Path> paths =
      new PriorityQueue<>(Comparator.comparingDouble(path -> -path.rate));

  private NormBound(Cocycle cocycle, List<CellNorm> norms) {
    for (int cell = 0; cell < cocycle.graph().size(); cell++) {
      steps.add(new ArrayList<>());
      for (int end : cocycle.graph().next(cell)) {
        for (RangeMatrix derivative : cocycle.matrices(cell)) {
          Step step = new Step(end, norms.get(cell).carry(derivative, norms.get(end)));
          steps.get(cell).add(step);
          paths.add(path(end, 1, step.matrix, Double.POSITIVE_INFINITY));
        }
      }
    }
  }

  /**
   * The factor C, which is at least 1. It is true whatever the norms are, and near the greatest
   * growth of a cycle of the graph if they are good.
   *
   * @throws ArithmeticException if doubles overflow
   */
  static double rate(Cocycle cocycle, List<CellNorm> norms) {
    return new NormBound(cocycle, norms).lowered();
  }

  private double lowered() {
    long left = PATHS + (long) paths.size();
    while (left > 0 && paths.element().length < LONGEST && paths.element().norm < LARGEST_NORM) {
      Path worst = paths.remove();
      for (Step step : steps.get(worst.end)) {
        paths.add(path(step.end, worst.length + 1, step.matrix.times(worst.matrix), worst.rate));
        left--;
      }
    }
    return paths.element().rate;
  }

  /** A path whose shorter beginnings keep to a known rate. */
  private static Path path(int end, int length, RangeMatrix matrix, double known) {
    double norm = matrix.norm();
    double root = ROOM * StrictMath.pow(Math.max(1, norm), 1.0 / length);
    boolean better = root < known && Range.of(root).pow(length).low() >= norm;
    return new Path(end, length, matrix, norm, better ? root : known);
  }
}
