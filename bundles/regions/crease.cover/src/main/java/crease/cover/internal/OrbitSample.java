package crease.cover.internal;

import crease.exact.Point;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.Start;
import crease.orbits.Attractors;
import crease.orbits.Estimates;
import crease.orbits.NumericAttractors;
import crease.orbits.NumericMap;
import crease.orbits.NumericOrbit;
import crease.orbits.Orbit;
import crease.orbits.RoundedMap;
import java.util.List;
import java.util.Optional;

/**
 * What a few short orbits of one map showed. All of it is an estimate.
 *
 * @param chaos a point of an orbit that seems chaotic, or may yet turn out so, if there is one
 * @param periods bit n is set if an orbit settled on a cycle of period n, and bit 0 for any other
 *     motion that is not chaotic
 * @param losesArea whether the chaotic orbit is one of the plane, and clearly shrinks areas
 * @param clear false if that orbit was given up before its fate was known
 */
record OrbitSample(Optional<Start> chaos, long periods, boolean losesArea, boolean clear) {
  /**
   * Areas count as shrinking only if their growth exponent is below this. The margin allows for the
   * small sample that it is estimated from.
   */
  private static final double CLEAR_LOSS = -0.054;

  /**
   * Follows a planar map's pieces, from some points and then from the finder's own, until an orbit
   * seems chaotic.
   */
  static OrbitSample inPlane(
      MapFamily family, ParameterBox point, List<Start> first, Attractors.Effort effort) {
    RoundedMap map = RoundedMap.fitted(family.sketch(point));
    Attractors finder = Attractors.of(map, first.stream().map(Start::inPlane).toList(), effort);
    long periods = 0;
    for (Optional<Orbit> next = finder.next(); next.isPresent(); next = finder.next()) {
      Orbit orbit = next.get();
      if (orbit.mayBeChaotic()) {
        Point z = map.frame().exactly(orbit.position());
        // A map of the line is followed in the plane, where only x counts.
        Start start = Start.of(List.of(z.x(), z.y()).subList(0, family.variables().size()));
        return new OrbitSample(
            Optional.of(start),
            periods,
            orbit.areaExponent() < CLEAR_LOSS,
            orbit.fate() == Orbit.Fate.CHAOTIC);
      }
      periods |= bit(orbit.cycle().size());
    }
    return new OrbitSample(Optional.empty(), periods, false, true);
  }

  /** The same for any map, whose pieces need not be listed. */
  static OrbitSample inAnyDimension(
      MapFamily family, ParameterBox point, List<Start> first, Attractors.Effort effort) {
    NumericAttractors finder =
        new NumericAttractors(
            NumericMap.of(family, point),
            first.stream().map(start -> start.doubles(family)).toList(),
            effort,
            0);
    long periods = 0;
    for (Optional<NumericOrbit> next = finder.next(); next.isPresent(); next = finder.next()) {
      NumericOrbit orbit = next.get();
      if (orbit.mayBeChaotic()) {
        Start start = Start.of(Estimates.decimals(orbit.position()));
        return new OrbitSample(
            Optional.of(start), periods, false, orbit.fate() == Orbit.Fate.CHAOTIC);
      }
      periods |= bit(orbit.cycle().size());
    }
    return new OrbitSample(Optional.empty(), periods, false, true);
  }

  private static long bit(int period) {
    return 1L << (period < Long.SIZE ? period : 0);
  }
}
