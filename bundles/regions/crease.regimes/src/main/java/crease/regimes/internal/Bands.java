package crease.regimes.internal;

import crease.orbits.Matrices;
import crease.orbits.Units;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Estimates how many bands a chaotic orbit visits in turn. With k bands, it comes near one of its
 * points again only after a multiple of k steps. So k is taken as the greatest common divisor of
 * the times between some points and their nearest neighbours (after Avrutin, Eckstein and Schanz).
 */
final class Bands {
  /** The chance that so many times share a factor 2 by accident is 2^-32. */
  private static final int SAMPLES = 32;

  /** A direction in which the orbit is thinner than this many units may hold only rounding. */
  private static final double THINNEST = 1e-7;

  private Bands() {}

  /** The estimate from consecutive points of an orbit, at least two. */
  static int of(List<double[]> orbit, Units units) {
    double[][] coordinates = whitened(orbit, units);
    BigInteger divisor = BigInteger.ZERO;
    for (int sample = 0; sample < SAMPLES && !divisor.equals(BigInteger.ONE); sample++) {
      int time = (int) ((long) orbit.size() * sample / SAMPLES);
      divisor = divisor.gcd(BigInteger.valueOf(nearest(coordinates, time) - time));
    }
    return divisor.intValue();
  }

  /**
   * For each coordinate, its values in time. The coordinates are made uncorrelated and equally wide
   * (Gram and Schmidt), so that nearness does not depend on the map's units or slant.
   */
  private static double[][] whitened(List<double[]> orbit, Units units) {
    double[][] coordinates = new double[orbit.get(0).length][];
    for (int a = 0; a < coordinates.length; a++) {
      double[] values = centred(orbit, a, units);
      for (int b = 0; b < a; b++) {
        values = Matrices.plus(values, -Matrices.dot(values, coordinates[b]), coordinates[b]);
      }
      double length = Math.sqrt(Matrices.dot(values, values) + THINNEST * THINNEST * orbit.size());
      coordinates[a] = Matrices.scaled(values, 1 / length);
    }
    return coordinates;
  }

  private static double[] centred(List<double[]> orbit, int variable, Units units) {
    double[] values = new double[orbit.size()];
    double sum = 0;
    for (int time = 0; time < values.length; time++) {
      values[time] = units.inward(variable, orbit.get(time)[variable]);
      sum += values[time];
    }
    double mean = sum / values.length;
    Arrays.setAll(values, time -> values[time] - mean);
    return values;
  }

  /** The other time at which the orbit is nearest to where it is at a time. */
  private static int nearest(double[][] coordinates, int time) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int other = 0; other < coordinates[0].length; other++) {
      double distance = 0;
      for (double[] values : coordinates) {
        distance += (values[other] - values[time]) * (values[other] - values[time]);
      }
      if (distance < least && other != time) {
        least = distance;
        nearest = other;
      }
    }
    return nearest;
  }
}
