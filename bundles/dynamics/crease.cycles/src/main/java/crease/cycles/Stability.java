package crease.cycles;

import crease.cycles.internal.affine.Polynomial;
import crease.cycles.internal.affine.SchurCohn;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;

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

  /** What follows from the multipliers alone, which are the roots of a monic polynomial. */
  static Stability of(Polynomial polynomial) {
    Optional<Multipliers> planar = Multipliers.of(polynomial);
    if (planar.isPresent()) {
      return planar.get().stability();
    }
    OptionalInt inside = SchurCohn.inside(polynomial);
    if (inside.isEmpty()) {
      return SchurCohn.meetsCircle(polynomial) ? NONHYPERBOLIC : UNDECIDED;
    }
    if (inside.getAsInt() == 0) {
      return REPELLING;
    }
    return inside.getAsInt() == polynomial.degree() ? STABLE : SADDLE;
  }

  /** As reports write it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
