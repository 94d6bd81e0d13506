package crease.entropy.internal;

import crease.cycles.RoughCycles;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.Start;
import crease.orbits.Attractors;
import crease.orbits.NumericAttractors;
import crease.orbits.NumericMap;
import crease.orbits.NumericOrbit;
import crease.orbits.Orbit;
import crease.proof.Problem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Where the bounded orbits of a problem's middle map seem to be. All of it is an estimate.
 *
 * @param region a range for each variable, about the attractors and the short cycles
 * @param attractors some points of each, in the order of an orbit
 * @param cycles the points of each short cycle within the region
 * @param bulk points that show the size and the slant of what may have entropy; never empty
 * @param seemsChaotic whether an attractor does
 */
public record Habitat(
    NumericMap map,
    List<Interval> region,
    List<double[][]> attractors,
    List<double[][]> cycles,
    List<double[]> bulk,
    boolean seemsChaotic) {
  private static final int POINTS = 2000;

  /** Cycles are sought up to the short period or, if it has fewer than so many, the long one. */
  private static final int SHORT = 8;

  private static final int LONG = 24;
  private static final int TRIES = 30;

  /** A cycle is left out if it is this many times as far away as the middling one. */
  private static final double OUTLYING = 10;

  /** The region reaches this share of its points' extent beyond them. */
  private static final double MARGIN = 0.25;

  /** Points that span less than this share of a variable's unit are as good as one. */
  private static final double NO_EXTENT = 1e-9;

  /**
   * Looks at the middle map of a problem.
   *
   * @param starts points from which to look for an attractor first
   * @param within the region, if the user has chosen it
   */
  public static Habitat of(Problem problem, List<Start> starts, Optional<List<Interval>> within) {
    // This refuses formulas that have no value.
    problem.kind();
    NumericMap map = NumericMap.of(problem.family(), problem.box().exactCentre());
    List<double[]> hints = starts.stream().map(start -> start.doubles(problem.family())).toList();
    List<double[][]> attractors = new ArrayList<>();
    List<double[]> chaotic = new ArrayList<>();
    for (NumericOrbit orbit :
        new NumericAttractors(map, hints, Attractors.Effort.GLANCE, 0).all()) {
      double[][] points = orbit.points(POINTS).toArray(double[][]::new);
      if (!orbit.hasEnded() && within.stream().allMatch(region -> holds(region, points))) {
        attractors.add(points);
        chaotic.addAll(orbit.fate() == Orbit.Fate.CHAOTIC ? List.of(points) : List.of());
      }
    }
    List<double[][]> found = RoughCycles.of(map, attractors, SHORT, TRIES);
    if (found.size() < SHORT) {
      found = RoughCycles.of(map, attractors, LONG, TRIES);
    }
    return of(map, attractors, chaotic, found, within);
  }

  private static Habitat of(
      NumericMap map,
      List<double[][]> attractors,
      List<double[]> chaotic,
      List<double[][]> found,
      Optional<List<Interval>> within) {
    List<Interval> region =
        within.orElseGet(() -> about(pointsOf(attractors, central(found, map)), map));
    List<double[][]> cycles = found.stream().filter(cycle -> holds(region, cycle)).toList();
    List<double[]> bulk = chaotic.isEmpty() ? pointsOf(List.of(), cycles) : chaotic;
    return new Habitat(
        map,
        region,
        attractors,
        cycles,
        bulk.size() > 2 * region.size() ? bulk : star(region),
        !chaotic.isEmpty());
  }

  private static List<double[]> pointsOf(List<double[][]> orbits, List<double[][]> cycles) {
    return Stream.concat(orbits.stream(), cycles.stream()).flatMap(Stream::of).toList();
  }

  /** The cycles that lie with the others. A fixed point counts only if there is nothing else. */
  private static List<double[][]> central(List<double[][]> found, NumericMap map) {
    List<double[][]> longer = found.stream().filter(cycle -> cycle.length > 1).toList();
    List<double[][]> cycles = longer.isEmpty() ? found : longer;
    if (cycles.isEmpty()) {
      return cycles;
    }
    double[] first = cycles.get(0)[0];
    double[] distances =
        cycles.stream().mapToDouble(cycle -> distance(cycle, first, map)).toArray();
    double middling = Arrays.stream(distances).sorted().toArray()[distances.length / 2];
    return IntStream.range(0, distances.length)
        .filter(k -> distances[k] <= OUTLYING * middling)
        .mapToObj(cycles::get)
        .toList();
  }

  /** How many units some points get from another, in any variable. */
  private static double distance(double[][] points, double[] from, NumericMap map) {
    double distance = 0;
    for (double[] point : points) {
      for (int a = 0; a < from.length; a++) {
        distance = Math.max(distance, Math.abs(point[a] - from[a]) / map.units().unit(a));
      }
    }
    return distance;
  }

  /** A box about some points, whose ends have few digits. Without an extent it has the units. */
  private static List<Interval> about(List<double[]> points, NumericMap map) {
    List<Interval> region = new ArrayList<>();
    for (int a = 0; a < map.dimension(); a++) {
      DoubleSummaryStatistics values = new DoubleSummaryStatistics();
      for (double[] point : points.isEmpty() ? List.of(map.start()) : points) {
        values.accept(point[a]);
      }
      double extent = values.getMax() - values.getMin();
      double unit = map.units().unit(a);
      BigDecimal margin = BigDecimal.valueOf(extent > NO_EXTENT * unit ? MARGIN * extent : unit);
      int places = margin.scale() - margin.precision() + 1;
      BigDecimal low = BigDecimal.valueOf(values.getMin()).subtract(margin);
      BigDecimal high = BigDecimal.valueOf(values.getMax()).add(margin);
      region.add(
          new Interval(
              Rational.of(low.setScale(places, RoundingMode.FLOOR)),
              Rational.of(high.setScale(places, RoundingMode.CEILING))));
    }
    return region;
  }

  private static boolean holds(List<Interval> region, double[][] points) {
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
  private static List<double[]> star(List<Interval> region) {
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
