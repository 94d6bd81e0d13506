package crease.proof;

import crease.certificate.Certificate;
import crease.certificate.CertificateWriter;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.PolytopeWriter;
import crease.proof.prose.Prose;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * A region and its growth, both of which have passed the verifier's exact checks.
 *
 * @param method the name of the trapping strategy
 * @param cone the name of the cone strategy
 * @param exponentBound a lower bound on the Lyapunov exponent per step of the map, rounded down
 * @param statement the theorem proved, as one paragraph of plain text
 * @param certificate the evidence for others to check, if the region is made of polygons
 * @param theorem the statement, in a form that LaTeX can set
 */
public record Proof(
    String method,
    String cone,
    Region region,
    Growth growth,
    BigDecimal exponentBound,
    String statement,
    Optional<Certificate> certificate,
    Prose theorem) {
  /** A proof whose theorem is plain text. */
  public Proof(
      String method,
      String cone,
      Region region,
      Growth growth,
      BigDecimal exponentBound,
      String statement,
      Optional<Certificate> certificate) {
    this(
        method, cone, region, growth, exponentBound, statement, certificate, Prose.text(statement));
  }

  /** How many Lyapunov exponents are proved to be at least the bound. */
  public int expanding() {
    return polytopes().map(proved -> proved.sizes().expanding()).orElse(1);
  }

  /** The evidence for others to check, if the region is made of polytopes. */
  public Optional<PolytopeCertificate> polytopes() {
    return region instanceof Polytopes proved
        ? Optional.of(proved.certificate())
        : Optional.empty();
  }

  /** Whether it has evidence for others to check, in any format. */
  public boolean isCertified() {
    return certificate.isPresent() || polytopes().isPresent();
  }

  /** That evidence as one line of JSON, with its line feed. */
  public Optional<String> certificateLine() {
    return certificate.map(CertificateWriter::line).or(() -> polytopes().map(PolytopeWriter::line));
  }
}
