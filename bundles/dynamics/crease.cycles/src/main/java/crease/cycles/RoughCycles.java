package crease.cycles;

import crease.cycles.internal.smooth.Guesses;
import crease.cycles.internal.smooth.Territory;
import crease.orbits.NumericMap;
import java.util.List;

/** What seem to be short cycles of a map of any kind. They take milliseconds, and prove nothing. */
public final class RoughCycles {
  private RoughCycles() {}

  /**
   * The points of some cycles, the shorter ones first. They depend on the arguments alone.
   *
   * @param orbits a stretch of an orbit on each attractor that is known, longer than any period
   * @param tries how many guesses to make for each period
   */
  public static List<double[][]> of(
      NumericMap map, List<double[][]> orbits, int maxPeriod, int tries) {
    return Guesses.converged(new Territory(map, map.units(), orbits, List.of()), maxPeriod, tries);
  }
}
