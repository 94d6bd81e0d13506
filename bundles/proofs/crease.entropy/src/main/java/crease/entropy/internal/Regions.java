package crease.entropy.internal;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.orbits.NumericMap;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Boxes in phase space, with a range for each variable. */
final class Regions {
  /** Points that span less than this share of a variable's unit are as good as one. */
  private static final double NO_EXTENT = 1e-9;

  private Regions() {}

  /**
   * A box about some points, whose ends have few digits. Where they do not differ, it reaches a
   * unit each way.
   *
   * @param margin how far it reaches beyond them at least, as a share of their extent
   */
  static List<Interval> about(List<double[]> points, double margin, NumericMap map) {
    List<Interval> region = new ArrayList<>();
    for (int a = 0; a < map.dimension(); a++) {
      DoubleSummaryStatistics values = new DoubleSummaryStatistics();
      for (double[] point : points.isEmpty() ? List.of(map.start()) : points) {
        values.accept(point[a]);
      }
      double extent = values.getMax() - values.getMin();
      double unit = map.units().unit(a);
      BigDecimal room = BigDecimal.valueOf(extent > NO_EXTENT * unit ? margin * extent : unit);
      int places = room.scale() - room.precision() + 1;
      BigDecimal low = BigDecimal.valueOf(values.getMin()).subtract(room);
      BigDecimal high = BigDecimal.valueOf(values.getMax()).add(room);
      region.add(
          new Interval(
              Rational.of(low.setScale(places, RoundingMode.FLOOR)),
              Rational.of(high.setScale(places, RoundingMode.CEILING))));
    }
    return region;
  }

  static boolean holds(List<Interval> region, double[][] points) {
    for (int a = 0; a < region.size(); a++) {
      double low = region.get(a).low().toDouble();
      double high = region.get(a).high().toDouble();
      for (double[] point : points) {
        if (!(low <= point[a] && point[a] <= high)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The middles of the faces of a box. */
  static List<double[]> star(List<Interval> region) {
    List<double[]> points = new ArrayList<>();
    for (int face = 0; face < 2 * region.size(); face++) {
      double[] point = region.stream().mapToDouble(side -> side.middle().toDouble()).toArray();
      Interval side = region.get(face / 2);
      point[face / 2] = (face % 2 == 0 ? side.low() : side.high()).toDouble();
      points.add(point);
    }
    return points;
  }
}
