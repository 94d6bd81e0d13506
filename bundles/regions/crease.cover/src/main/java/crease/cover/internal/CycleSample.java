package crease.cover.internal;

import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.model.Start;
import crease.orbits.Attractors;
import crease.orbits.NumericAttractors;
import crease.orbits.NumericMap;
import crease.orbits.NumericOrbit;
import crease.orbits.Orbit;
import crease.orbits.RoundedMap;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The stable cycles that a few short orbits of one map found, beside chaos or not. All of it is an
 * estimate.
 *
 * @param cycles the points of each in the map's own coordinates, the shortest first
 * @param escapes whether no orbit stayed bounded
 */
record CycleSample(List<List<double[]>> cycles, boolean escapes) {
  /**
   * Follows the map at a point, from some starts and from the finder's own.
   *
   * @throws crease.base.BadInputException if the family has no map there
   */
  static CycleSample of(MapFamily family, ParameterBox point, List<Start> starts) {
    Optional<PiecewiseMap> planar = NumericMap.planar(family, point);
    return of(
        planar.isPresent() ? inPlane(planar.get(), starts) : inAnyDimension(family, point, starts));
  }

  /** From the cycle of each attractor, which is empty if that is none. */
  private static CycleSample of(List<List<double[]>> attractors) {
    return new CycleSample(
        attractors.stream()
            .filter(cycle -> !cycle.isEmpty())
            .sorted(Comparator.comparing(List::size))
            .toList(),
        attractors.isEmpty());
  }

  private static List<List<double[]>> inPlane(PiecewiseMap pieces, List<Start> starts) {
    RoundedMap map = RoundedMap.fitted(pieces);
    return Attractors.of(
            map, starts.stream().map(Start::inPlane).toList(), Attractors.Effort.GLANCE)
        .all()
        .stream()
        .map(Orbit::cycle)
        .map(
            cycle -> map.frame().own(cycle).stream().map(z -> new double[] {z.x(), z.y()}).toList())
        .toList();
  }

  private static List<List<double[]>> inAnyDimension(
      MapFamily family, ParameterBox point, List<Start> starts) {
    List<double[]> hints = starts.stream().map(start -> start.doubles(family)).toList();
    return new NumericAttractors(NumericMap.of(family, point), hints, Attractors.Effort.GLANCE, 0)
        .stream().map(NumericOrbit::cycle).toList();
  }
}
