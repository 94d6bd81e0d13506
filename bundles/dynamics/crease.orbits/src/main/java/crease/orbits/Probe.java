package crease.orbits;

import crease.orbits.internal.Evaluator;
import java.util.Arrays;
import java.util.Optional;

/** Follows short orbits for a {@link Survey}, in three stretches, and measures them. */
final class Probe {
  private static final int STRETCHES = 3;
  private static final int STEPS = 40;

  /** An orbit diverges if it gets this many times as far as in its first few steps, and as 1. */
  private static final double DIVERGING = 1e7;

  /** It may diverge if its last stretch gets this many times as far as the earlier ones. */
  private static final double GROWING = 3;

  /** A variable gets an origin of its own if its lasting motion is this share of its offset. */
  private static final double NARROW = 1e-2;

  /** Motion of less than this share of a variable's size may be rounding. */
  private static final double ROUNDING = 1e-12;

  private final Evaluator map;
  private final int dimension;

  // By stretch and variable: the range of the orbit, measured from the centre.
  private final double[][] low;
  private final double[][] high;

  Probe(Evaluator map, int dimension) {
    this.map = map;
    this.dimension = dimension;
    this.low = new double[STRETCHES][dimension];
    this.high = new double[STRETCHES][dimension];
  }

  /** The units that suit the orbit of a start near a centre, if it seems to stay bounded. */
  Optional<Units> units(double[] centre, double[] start) {
    if (!follow(centre, start) || isGrowing()) {
      return Optional.empty();
    }
    double[] origin = centre.clone();
    double[] unit = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      double width = high[2][i] - low[2][i];
      double middle = low[2][i] + width / 2;
      if (lasts(i)
          && width > ROUNDING * Math.abs(centre[i] + middle)
          && width < NARROW * Math.abs(middle)) {
        origin[i] += middle;
        unit[i] = width;
      } else {
        double farthest = Math.max(extent(0, i), Math.max(extent(1, i), extent(2, i)));
        unit[i] = farthest >= Double.MIN_NORMAL ? farthest : 1;
      }
    }
    return Optional.of(new Units(origin, unit));
  }

  private boolean follow(double[] centre, double[] start) {
    double[] point = start.clone();
    double[] next = new double[dimension];
    double early = 0;
    for (int stretch = 0; stretch < STRETCHES; stretch++) {
      double[] least = low[stretch];
      double[] most = high[stretch];
      Arrays.fill(least, Double.MAX_VALUE);
      Arrays.fill(most, -Double.MAX_VALUE);
      for (int step = 0; step < STEPS; step++) {
        map.image(point, next);
        double size = 0;
        for (int i = 0; i < dimension; i++) {
          point[i] = next[i];
          double offset = next[i] - centre[i];
          least[i] = offset < least[i] ? offset : least[i];
          most[i] = offset > most[i] ? offset : most[i];
          size += Math.abs(offset);
        }
        early += stretch == 0 && step <= dimension ? size : 0;
        if (!Double.isFinite(size) || size > DIVERGING * Math.max(early, 1)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether a variable's last stretch is much like the one before: no decay, and no creeping. */
  private boolean lasts(int i) {
    double shared = Math.min(high[1][i], high[2][i]) - Math.max(low[1][i], low[2][i]);
    return shared > (high[1][i] - low[1][i]) / 2;
  }

  private boolean isGrowing() {
    for (int i = 0; i < dimension; i++) {
      if (extent(2, i) > GROWING * Math.max(extent(0, i), extent(1, i))) {
        return true;
      }
    }
    return false;
  }

  private double extent(int stretch, int variable) {
    return Math.max(-low[stretch][variable], high[stretch][variable]);
  }
}
