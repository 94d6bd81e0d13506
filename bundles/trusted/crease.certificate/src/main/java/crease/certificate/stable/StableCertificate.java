package crease.certificate.stable;

import crease.certificate.polytope.Collision;
import crease.certificate.polytope.PolytopeCertificate;
import crease.exact.Rational;
import java.util.List;
import java.util.Optional;

/**
 * Evidence that every map of a box has a stable cycle: a ring of ellipsoids, each of which the map
 * contracts into the next.
 *
 * @param collision if there is one, only the maps on its side are meant, and the ellipsoids are in
 *     coordinates that are magnified about it
 * @param contraction bounds the derivative from each ellipsoid to the next, in their own norms
 */
public record StableCertificate(
    PolytopeCertificate.Subject subject,
    Optional<Collision> collision,
    Rational contraction,
    List<Ellipsoid> ellipsoids) {
  public static final String FORMAT = "stable-certificate/1";

  public static final int LONGEST_PERIOD = 10_000;

  /**
   * Checks the shape.
   *
   * @throws IllegalArgumentException if a list has the wrong length, or the contraction is none
   */
  public StableCertificate {
    ellipsoids = List.copyOf(ellipsoids);
    if (ellipsoids.isEmpty() || ellipsoids.size() > LONGEST_PERIOD) {
      throw new IllegalArgumentException(
          "there must be from 1 to " + LONGEST_PERIOD + " ellipsoids");
    }
    int n = ellipsoids.get(0).dimension();
    if (ellipsoids.stream().anyMatch(one -> one.dimension() != n)
        || collision.stream().anyMatch(one -> one.point().size() != n)) {
      throw new IllegalArgumentException(
          "the ellipsoids and the collision must all have the same dimension");
    }
    if (contraction.signum() <= 0 || !contraction.isBelow(Rational.ONE)) {
      throw new IllegalArgumentException("the contraction must be above 0 and below 1");
    }
  }

  public int period() {
    return ellipsoids.size();
  }

  public int dimension() {
    return ellipsoids.get(0).dimension();
  }
}
