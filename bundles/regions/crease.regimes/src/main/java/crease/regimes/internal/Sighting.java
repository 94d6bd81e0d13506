package crease.regimes.internal;

import crease.orbits.Orbit;
import java.util.List;
import java.util.OptionalInt;

/**
 * What the attractor finder shows at one point of a sweep.
 *
 * @param fates of one orbit on each set that was found
 * @param period of a cycle that is stable, or seems so
 * @param proved whether that cycle was verified, for the very map that was asked about
 */
record Sighting(List<Orbit.Fate> fates, OptionalInt period, boolean proved) {
  static final int LONGEST_PERIOD = 30;

  boolean has(Orbit.Fate fate) {
    return fates.contains(fate);
  }

  /** Whether every set that was found has this fate. */
  boolean hasOnly(Orbit.Fate fate) {
    return fates.stream().allMatch(fate::equals);
  }
}
