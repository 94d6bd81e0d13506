package crease.cover.internal;

import crease.base.Interruption;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.model.Start;
import crease.orbits.Attractors;
import crease.orbits.Attractors.Effort;
import crease.orbits.NumericAttractors;
import crease.orbits.NumericMap;
import crease.orbits.Orbit;
import crease.orbits.RoundedMap;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Looks for the stable cycles of one map after another, with a few short orbits. All that it finds
 * is an estimate.
 *
 * @param starts points to try first
 */
record CycleSampler(MapFamily family, List<Start> starts) {
  /** Most boxes of an atlas lie among cycles, where almost any orbit finds one. */
  private static final Effort FIRST_LOOK = new Effort(1, 1024, 0);

  /** A cycle may also lie beside chaos, or among orbits that escape. */
  private static final Effort SECOND_LOOK = new Effort(10, 2048, 0);

  /**
   * An attractor that an orbit has found.
   *
   * @param cycle its points in the map's own coordinates; none if it is no cycle
   */
  private record Sighting(List<double[]> cycle, boolean mayBeChaotic) {}

  /**
   * The points of each cycle that is seen at a point of the parameters, the shortest cycle first.
   *
   * @throws crease.base.BadInputException if the family has no map there
   */
  List<List<double[]>> at(ParameterBox point) {
    Interruption.check();
    Optional<PiecewiseMap> planar = NumericMap.planar(family, point);
    Function<Effort, List<Sighting>> finder =
        planar.isPresent()
            ? inPlane(RoundedMap.fitted(planar.get()))
            : inAnyDimension(NumericMap.of(family, point));
    List<Sighting> first = finder.apply(FIRST_LOOK);
    boolean regular = first.stream().anyMatch(seen -> !seen.mayBeChaotic());
    return (regular ? first : finder.apply(SECOND_LOOK))
        .stream()
            .map(Sighting::cycle)
            .filter(cycle -> !cycle.isEmpty())
            .sorted(Comparator.comparing(List::size))
            .toList();
  }

  /** This finder also solves for the cycles of short words, however small their basins are. */
  private Function<Effort, List<Sighting>> inPlane(RoundedMap map) {
    return effort ->
        Attractors.of(map, starts.stream().map(Start::inPlane).toList(), effort).all().stream()
            .map(orbit -> new Sighting(ownPoints(map, orbit), orbit.mayBeChaotic()))
            .toList();
  }

  private static List<double[]> ownPoints(RoundedMap map, Orbit orbit) {
    return map.frame().own(orbit.cycle()).stream().map(z -> new double[] {z.x(), z.y()}).toList();
  }

  private Function<Effort, List<Sighting>> inAnyDimension(NumericMap map) {
    List<double[]> hints = starts.stream().map(start -> start.doubles(family)).toList();
    return effort ->
        new NumericAttractors(map, hints, effort, 0)
            .stream().map(orbit -> new Sighting(orbit.cycle(), orbit.mayBeChaotic())).toList();
  }
}
