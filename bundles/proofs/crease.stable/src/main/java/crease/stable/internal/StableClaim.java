package crease.stable.internal;

import crease.certificate.stable.StableCertificate;
import crease.certificate.stable.StableJson;
import crease.claims.Claim;
import crease.claims.Finding;
import crease.claims.Proposal;
import crease.figure.MapStudy;
import crease.options.Option;
import crease.proof.Explainer;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.Theorem;
import crease.proof.stable.StableCheck;
import crease.stable.StableSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The claim {@code stable}: finds a cycle of the middle map, and follows it through the box. */
@Component
public final class StableClaim implements Claim {
  /** How many parts of a box may be tried for a cycle: in a single proof, and in one of many. */
  private static final int THOROUGH_ATTEMPTS = 2000;

  private static final int QUICK_ATTEMPTS = 15;

  /** A map such as mod(x, 1) + floor(x) may have as many cycles as there are starts. */
  private static final int MOST_CYCLES = 8;

  @Reference(policy = ReferencePolicy.DYNAMIC)
  private volatile List<Explainer> explainers = List.of();

  @Override
  public String name() {
    return StableCheck.CLAIM;
  }

  @Override
  public String description() {
    return "A cycle or fixed point that attracts all the orbits near it";
  }

  @Override
  public String format() {
    return StableCertificate.FORMAT;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ProofOptions.FROM);
  }

  @Override
  public List<String> fieldNames(ProofOptions options) {
    return List.of("verdict", Finding.Valid.PERIOD, "contraction", "reason");
  }

  @Override
  public Proposal search(MapStudy study) {
    Problem problem = study.problem();
    boolean thorough = study.options().refine();
    Candidates candidates = new Candidates(problem, study.options(), explainers);
    List<String> failures = new ArrayList<>();
    while (failures.size() < MOST_CYCLES) {
      Optional<List<double[]>> cycle = candidates.next();
      if (cycle.isEmpty()) {
        break;
      }
      StableSearch.Outcome outcome =
          StableSearch.throughout(
              problem, cycle.get(), thorough ? THOROUGH_ATTEMPTS : QUICK_ATTEMPTS);
      if (outcome instanceof StableSearch.Found found) {
        return new Proposal.Found(
            StableJson.line(found.certificate()),
            thorough ? Optional.of(CycleSummary.of(problem, found.points())) : Optional.empty());
      }
      failures.add(
          "there seems to be %s, but %s"
              .formatted(
                  Theorem.stableCycle(cycle.get().size()),
                  ((StableSearch.NotFound) outcome).reason()));
    }
    return new Proposal.NotFound(
        (problem.box().isSingle() ? "" : "at the centre of the box, ")
            + failures.stream().findFirst().orElseGet(candidates::whyNone));
  }
}
