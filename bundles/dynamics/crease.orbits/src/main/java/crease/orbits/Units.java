package crease.orbits;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Where a map acts, and how large each of its variables is there. Starts and tolerances are
 * measured in these units, so that a map of any size, place or proportions is treated alike. They
 * are rough: right to an order of magnitude or so.
 */
public final class Units {
  /** Points that differ by this share of their size may differ by rounding alone. */
  private static final double ROUNDING = 0x1p-46;

  private final double[] origin;
  private final double[] unit;

  Units(double[] origin, double[] unit) {
    this.origin = origin;
    this.unit = unit;
  }

  /** The value of a variable about which the map acts; usually 0. */
  public double origin(int variable) {
    return origin[variable];
  }

  /** A positive length: how far from its origin a variable typically goes. */
  public double unit(int variable) {
    return unit[variable];
  }

  /** A variable's value, in units from its origin. */
  public double inward(int variable, double value) {
    return (value - origin[variable]) / unit[variable];
  }

  /** These units, fitted to some points in each variable where those spread over less. */
  public Units narrowedTo(List<double[]> points) {
    Units narrowed = new Units(origin.clone(), unit.clone());
    for (int i = 0; i < unit.length; i++) {
      int variable = i;
      DoubleSummaryStatistics values =
          points.stream().mapToDouble(point -> point[variable]).summaryStatistics();
      double spread = values.getMax() - values.getMin();
      if (spread > ROUNDING * (unit[i] + Math.abs(values.getMax())) && spread < unit[i]) {
        narrowed.origin[i] = values.getAverage();
        narrowed.unit[i] = spread;
      }
    }
    return narrowed;
  }

  /** Whether two points are within so many units of each other, or more far from the origin. */
  public boolean areNear(double[] one, double[] other, double tolerance) {
    for (int i = 0; i < unit.length; i++) {
      double allowed =
          tolerance * (unit[i] + Math.abs(one[i] - origin[i])) + ROUNDING * Math.abs(one[i]);
      if (!(Math.abs(one[i] - other[i]) <= allowed)) {
        return false;
      }
    }
    return true;
  }
}
