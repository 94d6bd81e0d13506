package crease.entropy.internal;

import crease.cycles.RoughCycles;
import crease.exact.Interval;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.Start;
import crease.orbits.Attractors;
import crease.orbits.NumericAttractors;
import crease.orbits.NumericMap;
import crease.orbits.NumericOrbit;
import crease.orbits.Orbit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The attractors and short cycles that one map seems to have.
 *
 * @param attractors some points of each, in the order of an orbit
 * @param chaotic those of them that seem chaotic
 * @param cycles the points of each, with the shorter cycles first
 */
record Recurrence(
    NumericMap map,
    List<double[][]> attractors,
    List<double[][]> chaotic,
    List<double[][]> cycles) {
  private static final int POINTS = 2000;

  /** Cycles are sought up to the short period or, if it has fewer than so many, the long one. */
  private static final int SHORT = 8;

  private static final int LONG = 24;
  private static final int TRIES = 30;

  /** A cycle belongs with a chaotic attractor within this share of that one's extent. */
  private static final double NEAR = 0.5;

  /** Without one, it is left out if it is this many times as far away as the middling cycle. */
  private static final double OUTLYING = 10;

  /**
   * Looks at a map.
   *
   * @param starts points from which to look for an attractor first
   */
  static Recurrence of(MapFamily family, ParameterBox point, List<Start> starts) {
    NumericMap map = NumericMap.of(family, point);
    List<double[]> hints = starts.stream().map(start -> start.doubles(family)).toList();
    List<double[][]> attractors = new ArrayList<>();
    List<double[][]> chaotic = new ArrayList<>();
    for (NumericOrbit orbit :
        new NumericAttractors(map, hints, Attractors.Effort.GLANCE, 0).all()) {
      double[][] points = orbit.points(POINTS).toArray(double[][]::new);
      if (!orbit.hasEnded()) {
        attractors.add(points);
        if (orbit.fate() == Orbit.Fate.CHAOTIC) {
          chaotic.add(points);
        }
      }
    }
    List<double[][]> cycles = RoughCycles.of(map, attractors, SHORT, TRIES);
    return new Recurrence(
        map,
        attractors,
        chaotic,
        cycles.size() < SHORT ? RoughCycles.of(map, attractors, LONG, TRIES) : cycles);
  }

  static List<double[]> pointsOf(List<double[][]> orbits) {
    return orbits.stream().flatMap(Stream::of).toList();
  }

  /** The points of the attractors, and of the cycles that are not far from all the rest. */
  List<double[]> points() {
    return pointsOf(Stream.concat(attractors.stream(), central().stream()).toList());
  }

  /** A fixed point has no entropy, and counts only if there is no other cycle and no chaos. */
  private List<double[][]> central() {
    List<double[][]> longer = cycles.stream().filter(cycle -> cycle.length > 1).toList();
    if (!chaotic.isEmpty()) {
      List<Interval> near = Regions.about(pointsOf(attractors), NEAR, map);
      return longer.stream().filter(cycle -> Regions.holds(near, cycle)).toList();
    }
    if (longer.isEmpty()) {
      return cycles;
    }
    double[] first = longer.get(0)[0];
    double[] distances = longer.stream().mapToDouble(cycle -> distance(cycle, first)).toArray();
    double middling = Arrays.stream(distances).sorted().toArray()[distances.length / 2];
    return IntStream.range(0, distances.length)
        .filter(k -> distances[k] <= OUTLYING * middling)
        .mapToObj(longer::get)
        .toList();
  }

  /** How many units some points get from another, in any variable. */
  private double distance(double[][] points, double[] from) {
    double distance = 0;
    for (double[] point : points) {
      for (int a = 0; a < from.length; a++) {
        distance = Math.max(distance, Math.abs(point[a] - from[a]) / map.units().unit(a));
      }
    }
    return distance;
  }
}
