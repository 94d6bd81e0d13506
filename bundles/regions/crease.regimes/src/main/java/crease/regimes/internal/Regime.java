package crease.regimes.internal;

import crease.orbits.Estimate;
import crease.orbits.Orbit;
import crease.orbits.Spectrum;
import crease.sweep.Column;
import java.util.stream.Stream;

/**
 * The outcomes of the measure {@code regime}. Chaos is proved, and so is a cycle unless it is
 * called estimated; the rest is estimated. Tiles hold their indices, so a new one goes last.
 */
enum Regime {
  CYCLE("stable-cycle"),
  NEGATIVE("negative-exponent"),
  POSITIVE("positive-exponent"),
  DIVERGED("diverged"),
  ERROR("error"),
  CYCLE_AND_CHAOS("cycle-and-chaos"),
  CYCLE_AND_POSITIVE("cycle-and-positive-exponent"),
  UNRESOLVED("unresolved"),
  ESTIMATED_CYCLE("estimated-cycle"),
  ESTIMATED_CYCLE_AND_POSITIVE("estimated-cycle-and-positive-exponent"),
  UNDEFINED("undefined");

  static final Column COLUMN =
      new Column("regime", Stream.of(values()).map(regime -> regime.word).toList());

  private final String word;

  Regime(String word) {
    this.word = word;
  }

  /** The regime of a map with a cycle that is stable, or seems so. */
  static Regime withCycle(boolean chaosProved, Sighting sighting) {
    boolean chaotic = sighting.has(Orbit.Fate.CHAOTIC);
    if (!sighting.proved()) {
      return chaosProved || chaotic ? ESTIMATED_CYCLE_AND_POSITIVE : ESTIMATED_CYCLE;
    }
    if (chaosProved) {
      return CYCLE_AND_CHAOS;
    }
    return chaotic ? CYCLE_AND_POSITIVE : CYCLE;
  }

  /**
   * The regime of a map with no known stable cycle. The orbits of the attractor search override the
   * exponent estimate, which may come from a transient.
   */
  static Regime withoutCycle(Spectrum spectrum, long steps, Sighting sighting) {
    if (spectrum instanceof Spectrum.Undefined) {
      return UNDEFINED;
    }
    if (spectrum instanceof Spectrum.Diverged || sighting.fates().isEmpty()) {
      return DIVERGED;
    }
    if (sighting.hasOnly(Orbit.Fate.CYCLE)) {
      return NEGATIVE;
    }
    return sighting.hasOnly(Orbit.Fate.UNRESOLVED)
        ? UNRESOLVED
        : bySign(spectrum.exponents().get(0), steps);
  }

  /**
   * On an invariant circle the exponent is 0, but a tangent vector that merely swells and shrinks
   * gives an estimate of the order of 1 / steps.
   */
  private static Regime bySign(Estimate.Exponent largest, long steps) {
    double noise = 2 * largest.standardError().orElse(0) + 1.0 / (double) steps;
    return largest.value() > noise ? POSITIVE : NEGATIVE;
  }

  /** Its index in {@link #COLUMN}. */
  byte code() {
    return (byte) COLUMN.words().indexOf(word);
  }
}
