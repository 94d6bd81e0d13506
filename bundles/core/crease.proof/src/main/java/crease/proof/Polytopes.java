package crease.proof;

import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.Work;
import crease.model.MapEnclosure;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.pieces.PieceCheck;
import crease.proof.smooth.SmoothCheck;
import java.util.Optional;

/**
 * The region and the growth that a {@link PolytopeStrategy} proposes, which come as one
 * certificate. They have no part in the graphs of planar strategies.
 */
public record Polytopes(PolytopeCertificate certificate) implements Region, Growth {
  private static final String NOT_PLANAR = "polytopes do not pair with planar strategies";

  /**
   * Why a certificate is not shown to enclose a family's maps in a box; empty if it does.
   *
   * @throws crease.certificate.FormatException if the work runs out
   */
  public Optional<String> mismatch(MapFamily family, ParameterBox box, Work work) {
    return certificate.smooth()
        ? SmoothCheck.mismatch(certificate, family, box, work)
        : PieceCheck.mismatch(certificate, family, box, work);
  }

  @Override
  public MatrixGraph graph(MapEnclosure maps) {
    throw new IllegalArgumentException(NOT_PLANAR);
  }

  @Override
  public Optional<String> flaw(MatrixGraph graph) {
    return Optional.of(NOT_PLANAR);
  }
}
