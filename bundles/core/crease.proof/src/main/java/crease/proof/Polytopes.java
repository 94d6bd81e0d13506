package crease.proof;

import crease.certificate.polytope.PolytopeCertificate;
import crease.model.MapEnclosure;
import java.util.Optional;

/**
 * The region and the growth that a {@link PolytopeStrategy} proposes, which come as one
 * certificate. They have no part in the graphs of planar strategies.
 */
public record Polytopes(PolytopeCertificate certificate) implements Region, Growth {
  private static final String NOT_PLANAR = "polytopes do not pair with planar strategies";

  @Override
  public MatrixGraph graph(MapEnclosure maps) {
    throw new IllegalArgumentException(NOT_PLANAR);
  }

  @Override
  public Optional<String> flaw(MatrixGraph graph) {
    return Optional.of(NOT_PLANAR);
  }
}
