package crease.regimes.internal;

import crease.orbits.Estimate;
import crease.orbits.Orbit;
import crease.sweep.Column;
import java.util.List;
import java.util.stream.Stream;

/**
 * The outcomes of the measure {@code regime}. Cycles and chaos are proved, and the rest is
 * estimated. Tiles hold their indices, so a new one goes last.
 */
enum Regime {
  CYCLE("stable-cycle"),
  NEGATIVE("negative-exponent"),
  POSITIVE("positive-exponent"),
  DIVERGED("diverged"),
  ERROR("error"),
  CYCLE_AND_CHAOS("cycle-and-chaos"),
  CYCLE_AND_POSITIVE("cycle-and-positive-exponent"),
  UNRESOLVED("unresolved");

  static final Column COLUMN =
      new Column("regime", Stream.of(values()).map(regime -> regime.word).toList());

  private final String word;

  Regime(String word) {
    this.word = word;
  }

  /**
   * The regime of a map with a proved stable cycle, given the orbits that the attractor search
   * found.
   */
  static Regime withCycle(boolean chaosProved, List<Orbit> orbits) {
    if (chaosProved) {
      return CYCLE_AND_CHAOS;
    }
    return has(orbits, Orbit.Fate.CHAOTIC) ? CYCLE_AND_POSITIVE : CYCLE;
  }

  /**
   * The regime of a map with no known stable cycle. The orbits of the attractor search override the
   * exponent estimate, which may come from a transient.
   */
  static Regime of(Estimate estimate, long steps, List<Orbit> orbits) {
    Regime estimated = of(estimate, steps);
    if (estimated == DIVERGED || orbits.isEmpty()) {
      return DIVERGED;
    }
    if (orbits.stream().allMatch(orbit -> orbit.fate() == Orbit.Fate.CYCLE)) {
      return NEGATIVE;
    }
    return orbits.stream().allMatch(orbit -> orbit.fate() == Orbit.Fate.UNRESOLVED)
        ? UNRESOLVED
        : estimated;
  }

  /**
   * On an invariant circle the exponent is 0, but a tangent vector that merely swells and shrinks
   * gives an estimate of the order of 1 / steps.
   */
  private static Regime of(Estimate estimate, long steps) {
    if (estimate instanceof Estimate.Bounded orbit) {
      double noise = 2 * orbit.largest().standardError().orElse(0) + 1.0 / (double) steps;
      return orbit.largest().value() > noise ? POSITIVE : NEGATIVE;
    }
    return DIVERGED;
  }

  private static boolean has(List<Orbit> orbits, Orbit.Fate fate) {
    return orbits.stream().anyMatch(orbit -> orbit.fate() == fate);
  }

  /** Its index in {@link #COLUMN}. */
  byte code() {
    return (byte) COLUMN.words().indexOf(word);
  }
}
