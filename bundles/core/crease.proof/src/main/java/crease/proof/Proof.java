package crease.proof;

import crease.certificate.Certificate;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * A region and its growth, both of which have passed the verifier's exact checks.
 *
 * @param method the name of the trapping strategy
 * @param cone the name of the cone strategy
 * @param exponentBound a lower bound on the Lyapunov exponent per step of the map, rounded down
 * @param statement the theorem proved, as one paragraph of plain text
 * @param certificate the evidence for others to check, if the region is made of cells
 */
public record Proof(
    String method,
    String cone,
    Region region,
    Growth growth,
    BigDecimal exponentBound,
    String statement,
    Optional<Certificate> certificate) {}
