package crease.cycles.internal.smooth;

import crease.orbits.NumericMap;
import crease.orbits.Stepper;
import crease.orbits.Units;
import java.util.Arrays;
import java.util.Optional;

/**
 * Newton's method for a cycle, in doubles, with all its points as unknowns (multiple shooting).
 * Rounding then grows for only one step, however unstable the cycle is. For one thread.
 */
final class Shooting {
  private static final int MOST_ROUNDS = 20;

  /** A short cycle may be sought from far away, where each round only halves the distance. */
  private static final int MOST_ROUNDS_IF_SHORT = 150;

  private static final int SHORT = 2;

  /** The method has converged when points move by less than this many units. */
  private static final double CONVERGED = 1e-10;

  /** Beside a pole the points hardly move either, but they miss each other by more than this. */
  private static final double CLOSED = 1e-7;

  private final Stepper stepper;
  private final Units units;
  private final int n;

  Shooting(NumericMap map, Units units) {
    this.stepper = map.stepper();
    this.units = units;
    this.n = map.dimension();
  }

  /** The points, at their least period, of what seems to be a cycle. The seed is overwritten. */
  Optional<double[][]> from(double[][] seed) {
    int period = seed.length;
    double[][] images = new double[period][n];
    double[][] jacobians = new double[period][n * n];
    double[][] moved = new double[period][n];
    CyclicSystem system = new CyclicSystem(units, period, n);
    for (int round = period <= SHORT ? MOST_ROUNDS_IF_SHORT : MOST_ROUNDS; round > 0; round--) {
      for (int k = 0; k < period; k++) {
        System.arraycopy(seed[k], 0, images[k], 0, n);
        if (stepper.step(images[k], jacobians[k]) != Stepper.Outcome.STEPPED) {
          return Optional.empty();
        }
      }
      // On a continuum of cycles the equations are singular, and must not be solved.
      if (areNear(images, seed, 1, 0)) {
        return Optional.of(once(seed));
      }
      system.solve(seed, images, jacobians, moved);
      if (areNear(moved, seed, 0, CONVERGED) && areNear(images, seed, 1, CLOSED)) {
        return Optional.of(once(moved));
      }
      for (int k = 0; k < period; k++) {
        System.arraycopy(moved[k], 0, seed[k], 0, n);
      }
    }
    return Optional.empty();
  }

  /** One round of some points that may go round several times. */
  private double[][] once(double[][] points) {
    int period = 1;
    while (period < points.length
        && (points.length % period != 0 || !areNear(points, points, period, 10 * CONVERGED))) {
      period++;
    }
    return Arrays.copyOf(points, period);
  }

  /** Whether each of some points is near that of the others which comes so many places later. */
  private boolean areNear(double[][] points, double[][] others, int later, double tolerance) {
    for (int k = 0; k < points.length; k++) {
      if (!units.areNear(others[(k + later) % others.length], points[k], tolerance)) {
        return false;
      }
    }
    return true;
  }
}
