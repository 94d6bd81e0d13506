package crease.proof;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * The second half of a proof: looks at a graph, and nothing else, and proposes how tangent vectors
 * grow. The verifier checks each proposal exactly, so a faulty strategy can cost a proof but cannot
 * produce a false one.
 */
@ConsumerType
public interface ConeStrategy extends Strategy {
  /** A proposal, which must depend on the arguments alone. */
  ConeOutcome propose(MatrixGraph graph, ProofOptions options);

  /** Whether it can prove nothing of a region that {@link TrapSearch#losesArea loses area}. */
  default boolean needsGrowingAreas() {
    return false;
  }
}
