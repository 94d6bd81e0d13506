package crease.cover.internal;

import crease.exact.Point;
import crease.model.PiecewiseMap;
import crease.orbits.Attractors;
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
 * @param losesArea whether the chaotic orbit clearly shrinks areas
 */
record OrbitSample(Optional<Point> chaos, long periods, boolean losesArea) {
  /**
   * Areas count as shrinking only if their growth exponent is below this. The margin allows for the
   * small sample that it is estimated from.
   */
  private static final double CLEAR_LOSS = -0.054;

  /** Starts from some points and then from the finder's own, until an orbit seems chaotic. */
  static OrbitSample of(PiecewiseMap exact, List<Point> first) {
    RoundedMap map = RoundedMap.fitted(exact);
    Attractors finder = Attractors.of(map, first, Attractors.Effort.GLANCE);
    long periods = 0;
    for (Optional<Orbit> next = finder.next(); next.isPresent(); next = finder.next()) {
      Orbit orbit = next.get();
      if (orbit.mayBeChaotic()) {
        Point point = map.frame().exactly(orbit.position());
        return new OrbitSample(Optional.of(point), periods, orbit.areaExponent() < CLEAR_LOSS);
      }
      int period = orbit.cycle().size();
      periods |= 1L << (period < Long.SIZE ? period : 0);
    }
    return new OrbitSample(Optional.empty(), periods, false);
  }
}
