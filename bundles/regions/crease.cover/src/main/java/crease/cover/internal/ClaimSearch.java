package crease.cover.internal;

import crease.base.BadInputException;
import crease.base.PlugIns;
import crease.base.Services;
import crease.claims.Claim;
import crease.claims.Claims;
import crease.claims.Decision;
import crease.claims.Finding;
import crease.claims.Proposal;
import crease.cover.Fate;
import crease.figure.MapStudy;
import crease.jobs.Request;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.options.Option;
import crease.options.Options;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The search of any claim: every box is tried, and counts only if its certificate passes the check.
 */
final class ClaimSearch implements BoxSearch {
  private static final String OPTION = "option.";

  private final MapFamily family;
  private final Claims claims;
  private final TileCheck check;
  private final Halving halving;
  private final Claim claim;
  private final ProofOptions options;

  ClaimSearch(Request request, MapFamily family, Services services, TileCheck check) {
    this.family = family;
    this.claims = new Claims(services);
    this.check = check;
    this.halving = CoverFiles.halving(request);
    this.claim = claims.named(CoverFiles.claim(request));
    this.options = options(request, claim);
  }

  /** The options that {@link #describe} wrote into a request. */
  static ProofOptions options(Request request, Claim claim) {
    return ProofOptions.of(Options.read(request.under(OPTION), claim.options())).withCertificate();
  }

  /**
   * The fields of a request. Presets are written out, so that changing one cannot change a resumed
   * run.
   */
  static Map<String, String> describe(Claim claim, ProofOptions options) {
    Map<String, String> fields =
        new TreeMap<>(Map.of(CoverFiles.CLAIM, claim.name(), CoverFiles.FORMAT, claim.format()));
    List<Option<?>> declared = claim.options();
    options
        .given()
        .checked("the claim " + claim.name(), declared)
        .withPresets(declared)
        .written(declared)
        .forEach((name, text) -> fields.put(OPTION + name, text));
    return fields;
  }

  @Override
  public IndexEntry settle(BoxNode node, Consumer<String> certificates) {
    ParameterBox box = halving.box(node);
    Optional<String> certificate =
        unlessRefused(() -> Problem.enclosed(family, box))
            .flatMap(problem -> search(new MapStudy(problem, options)));
    Optional<Finding.Valid> proof =
        certificate
            .flatMap(text -> unlessRefused(() -> check.of(text, box)))
            .filter(valid -> valid.shortfall().isEmpty());
    if (proof.isEmpty()) {
      return IndexEntry.unproved(node, Fate.OPEN);
    }
    certificate.ifPresent(certificates);
    return IndexEntry.proved(node, proof.get());
  }

  /**
   * A box that the family cannot enclose, or whose certificate fails, stays open: one half may do
   * better.
   */
  private static <T> Optional<T> unlessRefused(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  @Override
  public void confirm() {
    claims.confirm(claim);
  }

  private Optional<String> search(MapStudy study) {
    Proposal proposal = PlugIns.ask(claim, () -> claim.search(study));
    if (proposal instanceof Decision decision) {
      return decision.certificate();
    }
    return proposal instanceof Proposal.Found found
        ? Optional.of(found.certificate())
        : Optional.empty();
  }
}
