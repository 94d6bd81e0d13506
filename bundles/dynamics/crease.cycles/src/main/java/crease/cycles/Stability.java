package crease.cycles;

import java.util.Locale;

/** What is proved of the orbits near a cycle. */
public enum Stability {
  /** All of them converge to it, exponentially. */
  STABLE,
  /** Some multipliers lie inside the unit circle, and the others outside. */
  SADDLE,
  /** All multipliers lie outside the unit circle. */
  REPELLING,
  /** A multiplier lies on the unit circle. */
  NONHYPERBOLIC,
  /**
   * The cycle touches a border and no proof that it is stable was found, or intervals cannot tell a
   * multiplier from the unit circle.
   */
  UNDECIDED;

  /** As reports write it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
