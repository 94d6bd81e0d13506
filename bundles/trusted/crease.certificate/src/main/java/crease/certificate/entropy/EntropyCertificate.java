package crease.certificate.entropy;

import crease.certificate.entropy.upper.UpperBound;
import crease.certificate.polytope.PolytopeCertificate;
import crease.exact.Interval;
import java.util.List;
import java.util.Optional;

/**
 * Evidence for bounds on the topological entropy of the orbits that stay in a region, for every map
 * of a box.
 *
 * @param region a range for each variable
 */
public record EntropyCertificate(
    PolytopeCertificate.Subject subject,
    List<Interval> region,
    Optional<LowerBound> lower,
    Optional<UpperBound> upper) {
  public static final String FORMAT = "entropy-certificate/1";

  /**
   * Checks the shape.
   *
   * @throws IllegalArgumentException if it has no bound, or the cells do not suit the region
   */
  public EntropyCertificate {
    region = List.copyOf(region);
    if (lower.isEmpty() && upper.isEmpty()) {
      throw new IllegalArgumentException("there must be a lower bound or an upper one");
    }
    if (lower.isPresent() && lower.get().dimension() != region.size()) {
      throw new IllegalArgumentException("the cells and the region must have the same dimension");
    }
  }
}
