package crease.entropy.internal;

import crease.certificate.entropy.EntropyCertificate;
import crease.certificate.entropy.EntropyJson;
import crease.claims.Claim;
import crease.claims.Proposal;
import crease.figure.MapStudy;
import crease.model.Start;
import crease.options.Option;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.entropy.EntropyBounds;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/**
 * The claim {@code entropy}, that it is positive. So tables and coverings can have that theorem.
 */
@Component
public final class EntropyClaim implements Claim {
  // For a single proof, and for one of many. There the first bound above 0 will do.
  private static final int MANY_CELLS = 30_000;
  private static final double SHORTFALL = 0.02;
  private static final int FEW_CELLS = 4500;
  private static final double ANY_SHORTFALL = 1;

  @Override
  public String name() {
    return EntropyBounds.CLAIM;
  }

  @Override
  public String description() {
    return "Positive topological entropy: some orbits are chaotic, but they need not attract";
  }

  @Override
  public String format() {
    return EntropyCertificate.FORMAT;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ProofOptions.FROM);
  }

  @Override
  public List<String> fieldNames(ProofOptions options) {
    return List.of("verdict", EntropyBounds.LOWER, "reason");
  }

  @Override
  public Proposal search(MapStudy study) {
    Problem problem = study.problem();
    List<Start> starts = study.options().from(problem.family());
    return (study.options().refine()
            ? Entropy.below(problem, starts, MANY_CELLS, SHORTFALL)
            : Entropy.below(problem, starts, FEW_CELLS, ANY_SHORTFALL))
        .certificate()
        .<Proposal>map(certificate -> new Proposal.Found(EntropyJson.line(certificate)))
        .orElse(new Proposal.NotFound("no slabs were found whose paths multiply"));
  }
}
