package crease.orbits;

import crease.orbits.internal.Evaluator;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * Finds the {@link Units} of a map that is known only by evaluating it, and a start for its orbits.
 * It looks for a short orbit that stays bounded, and measures that: first from beside the origin,
 * at several distances, and then from beside a fixed point. A sweep does this at every point, and
 * the first try mostly succeeds.
 */
final class Survey {
  /** Distances from the origin, for a variable whose size the map does not show at once. */
  private static final double[] DISTANCES = {1, 1e-3, 1e3, 1e-6, 1e6, 1e-9, 1e9, 1e-12, 1e12};

  /** Distances from a fixed point, as shares of its coordinates. */
  private static final double[] SHARES = {1e-1, 1e-3, 1e-5, 1e-7, 1e-9, 1e-11};

  /** The first start is this share of the origin's first move away from the origin. */
  private static final double NUDGE = 1e-6;

  private final Evaluator map;
  private final int dimension;
  private final Probe probe;
  private double[] start;
  private Units units;

  private Survey(Evaluator map, int dimension) {
    this.map = map;
    this.dimension = dimension;
    this.probe = new Probe(map, dimension);
    double[] origin = new double[dimension];
    double[] reach = reach();
    // These stand if no orbit stays bounded.
    this.start = beside(origin, i -> reach[i] > 0 ? NUDGE * reach[i] : 1);
    this.units = new Units(origin, each(i -> reach[i] > 0 ? reach[i] : 1));
    if (!tries(origin, start) && !triesAboutOrigin(reach)) {
      Newton.fixedPoint(map, start).ifPresent(this::tryAbout);
    }
  }

  static Survey of(Evaluator map, int dimension) {
    return new Survey(map, dimension);
  }

  Units units() {
    return units;
  }

  double[] start() {
    return start;
  }

  /** The size of each variable's first move in the orbit of the origin; 0 if it makes none. */
  private double[] reach() {
    double[] reach = new double[dimension];
    double[] point = new double[dimension];
    for (int step = 0; step < dimension; step++) {
      map.image(point.clone(), point);
      for (int i = 0; i < dimension; i++) {
        if (reach[i] == 0 && Double.isFinite(point[i])) {
          reach[i] = Math.abs(point[i]);
        }
      }
    }
    return reach;
  }

  private boolean triesAboutOrigin(double[] reach) {
    double[] origin = new double[dimension];
    boolean allKnown = Arrays.stream(reach).allMatch(size -> size > 0);
    for (int k = 0; k < (allKnown ? 1 : DISTANCES.length); k++) {
      double distance = DISTANCES[k];
      if (triesBothSides(origin, i -> reach[i] > 0 ? reach[i] : distance)) {
        return true;
      }
    }
    return false;
  }

  private void tryAbout(double[] fixed) {
    for (double share : SHARES) {
      if (triesBothSides(fixed, i -> share * (fixed[i] == 0 ? 1 : Math.abs(fixed[i])))) {
        return;
      }
    }
  }

  private boolean triesBothSides(double[] centre, IntToDoubleFunction distance) {
    return tries(centre, beside(centre, distance))
        || tries(centre, beside(centre, i -> -distance.applyAsDouble(i)));
  }

  /** Takes a start, and the units of its orbit, if that stays bounded. */
  private boolean tries(double[] centre, double[] from) {
    Optional<Units> found = probe.units(centre, from);
    if (found.isPresent()) {
      start = from;
      units = found.get();
    }
    return found.isPresent();
  }

  /** A point a tenth or so of these distances away, in no special direction. */
  private double[] beside(double[] centre, IntToDoubleFunction distance) {
    return each(i -> centre[i] + distance.applyAsDouble(i) * StartingPoints.generic(i));
  }

  private double[] each(IntToDoubleFunction value) {
    double[] values = new double[dimension];
    Arrays.setAll(values, value);
    return values;
  }
}
