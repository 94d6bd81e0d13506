package crease.claims;

import crease.base.BadInputException;
import crease.base.Catalog;
import crease.base.PlugIns;
import crease.base.Services;
import crease.base.UnavailableException;
import crease.figure.MapStudy;
import crease.options.Option;
import crease.options.Options;
import crease.options.SharedOptions;
import crease.proof.ProofOptions;
import java.util.ArrayList;
import java.util.List;

/** Chooses among the installed claims, and decides them. */
public record Claims(Services services) {
  /** The result field that names the plug-ins whose checks a verdict rests on. */
  public static final String TRUSTED = "trustedPlugIns";

  private static final Option<String> CLAIM =
      Option.text("claim", "CLAIM", "what to prove").preset(Claim.CHAOS);

  /** The options of a command that proves: {@code --claim}, and those of every claim. */
  public List<Option<?>> options() {
    List<Claim> all = catalog().all();
    List<Option<?>> options =
        new ArrayList<>(List.of(CLAIM.offering(all.stream().map(Claim::name).toList())));
    options.addAll(all.size() == 1 ? all.get(0).options() : SharedOptions.of(all, Claim::options));
    return options;
  }

  /** The claim that some options name. */
  public Claim chosen(Options given) {
    return named(given.get(CLAIM));
  }

  /**
   * The claim of a name.
   *
   * @throws BadInputException if there is none
   * @throws UnavailableException if that is because no claim at all is running
   */
  public Claim named(String name) {
    Catalog<Claim> claims = catalog();
    if (claims.all().isEmpty()) {
      throw new UnavailableException("no claim is running; start the bundle crease.verifier");
    }
    return claims.get(name);
  }

  /**
   * The options of a claim's search, from what a command was given.
   *
   * @throws BadInputException if one of them belongs to another claim
   */
  public ProofOptions optionsOf(Claim claim, Options given) {
    Options own = given.only(options()).without(List.of(CLAIM));
    return claim.configured(
        ProofOptions.of(own.checked("the claim " + claim.name(), claim.options())));
  }

  /** Has a claim search, and has what it finds checked. */
  public Decision decide(Claim claim, MapStudy study) {
    Proposal proposal = PlugIns.ask(claim, () -> claim.search(study));
    if (proposal instanceof Decision own) {
      return own.proved()
          ? new Decision(true, Checkers.naming(List.of(claim), own.result()), own.certificate())
          : own;
    }
    Review review = new Review(claim, study.problem());
    return proposal instanceof Proposal.Found found
        ? review.of(found.certificate(), Checkers.among(services))
        : review.undecided(((Proposal.NotFound) proposal).reason());
  }

  private Catalog<Claim> catalog() {
    return services.catalog(Claim.class, "claim");
  }
}
