package crease.orbits.internal;

import crease.orbits.Estimate;
import crease.orbits.RoundedMap;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * Sums the logarithmic growth of length and of area along one orbit of planar pieces, and estimates
 * its exponents from that. The logarithm is Commons Math's, as the JDK's varies with the processor.
 */
final class ExponentSums {
  /** The first tangent vector, along no direction that a map is likely to single out. */
  static final double FIRST_U = 0.5403023058681398;

  static final double FIRST_V = 0.8414709848078965;

  private final Batches batches;
  private final RoundedMap map;
  private final Growth length;
  private final double[] areas;
  private final double[] distances;

  ExponentSums(Batches batches, RoundedMap map) {
    this.batches = batches;
    this.map = map;
    this.length = new Growth(batches);
    this.areas = new double[batches.marks()];
    this.distances = new double[batches.marks()];
  }

  /** The growth of the tangent vector. */
  Growth length() {
    return length;
  }

  /** Records how many of the steps leading up to a mark were in one piece. */
  void visit(int mark, int piece, double steps) {
    if (steps > 0) {
      areas[mark] += steps * map.logDeterminant(piece);
    }
  }

  /** Records the point and the tangent vector, just rescaled, at a mark. */
  void close(int mark, double x, double y, double u, double v) {
    length.close(mark, FastMath.log(u * u + v * v) / 2);
    distances[mark] = Math.abs(x) + Math.abs(y);
  }

  /** The estimate, once every mark is closed and the orbit has come to this point. */
  Estimate estimate(double x, double y) {
    if (batches.drifts(distances)) {
      return new Estimate.Diverged();
    }
    List<Estimate.Exponent> both = batches.means(length.sums(), areas);
    return new Estimate.Bounded(both.get(0), both.get(1), x, y);
  }
}
