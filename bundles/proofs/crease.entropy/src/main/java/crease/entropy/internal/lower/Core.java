package crease.entropy.internal.lower;

import crease.orbits.Matrices;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Some attractors make rare trips to a thousand times their usual size. Their entropy is then made
 * in a small core, where orbits meet the borders most often. So lengths count in proportion to the
 * distance from that core, which the smallest cycle marks.
 */
final class Core {
  /** A core of more than this radius is no smaller than the rest, and all places count alike. */
  private static final double SMALL = 0.5;

  private final double[] place;
  private final double radius;

  private Core(double[] place, double radius) {
    this.place = place;
    this.radius = radius;
  }

  static Core of(List<double[][]> cycles, Metric metric, int dimension) {
    return cycles.stream()
        .filter(cycle -> cycle.length > 1)
        .map(cycle -> about(Arrays.stream(cycle).map(metric::point).toList()))
        .min(Comparator.comparingDouble(core -> core.radius))
        .orElse(new Core(new double[dimension], 1));
  }

  private static Core about(List<double[]> points) {
    double[] first = points.get(0);
    return new Core(
        first,
        points.stream()
            .mapToDouble(point -> Matrices.length(Matrices.plus(point, -1, first)))
            .max()
            .orElseThrow());
  }

  /** What a volume of so many dimensions counts for, at a place. */
  double worth(double size, int dimension, double[] at) {
    return size / StrictMath.pow(scale(at, 0), dimension);
  }

  /** The length that counts as 1, for the points within a reach of a place. */
  double scale(double[] at, double reach) {
    return radius > SMALL
        ? 1
        : radius + Math.max(0, Matrices.length(Matrices.plus(at, -1, place)) - reach);
  }
}
