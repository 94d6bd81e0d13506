package crease.certificate.stable;

import crease.certificate.polytope.Collision;
import crease.certificate.polytope.PolytopeCertificate;
import crease.exact.Rational;
import java.util.Optional;

/**
 * Evidence that every map of a box has a stable cycle.
 *
 * @param collision if there is one, only the maps on its side are meant, and the evidence is a ring
 *     in coordinates that are magnified about it
 */
public record StableCertificate(
    PolytopeCertificate.Subject subject, Optional<Collision> collision, Evidence evidence) {
  public static final String FORMAT = "stable-certificate/1";

  /**
   * Checks the shape.
   *
   * @throws IllegalArgumentException if the evidence does not suit the collision
   */
  public StableCertificate {
    if (collision.isPresent()
        && !(evidence instanceof Evidence.Ring
            && evidence.dimension() == collision.get().point().size())) {
      throw new IllegalArgumentException("a collision needs ellipsoids of the same dimension");
    }
  }

  public int period() {
    return evidence.period();
  }

  /** See {@link Evidence#contraction}. */
  public Rational contraction() {
    return evidence.contraction();
  }
}
