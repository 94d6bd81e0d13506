package crease.cycles.internal.smooth;

import crease.orbits.Units;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Points in floating point, sorted by their heights in a direction that no map singles out. It
 * saves work, and decides nothing.
 */
final class PointIndex {
  private final Units units;
  private final NavigableMap<Double, double[]> byHeight = new TreeMap<>();

  PointIndex(Units units) {
    this.units = units;
  }

  void add(double[][] points) {
    for (double[] point : points) {
      byHeight.put(height(point), point);
    }
  }

  /** Whether each of some points is within so many units of a neighbour in height. */
  boolean has(double[][] points, double tolerance) {
    for (double[] point : points) {
      double height = height(point);
      if (!isNear(byHeight.floorEntry(height), point, tolerance)
          && !isNear(byHeight.ceilingEntry(height), point, tolerance)) {
        return false;
      }
    }
    return true;
  }

  private boolean isNear(
      Map.@Nullable Entry<Double, double[]> entry, double[] point, double tolerance) {
    return entry != null && units.areNear(entry.getValue(), point, tolerance);
  }

  private double height(double[] point) {
    double height = 0;
    for (int i = 0; i < point.length; i++) {
      height += units.inward(i, point[i]) / (i + Math.PI);
    }
    return height;
  }
}
