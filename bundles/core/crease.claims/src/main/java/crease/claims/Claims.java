package crease.claims;

import crease.analysis.Result;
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
import crease.proof.Verdict;
import java.util.ArrayList;
import java.util.List;

/** Chooses among the installed claims, and decides them. */
public record Claims(Services services) {
  /** The result field that names the plug-ins whose checks a verdict rests on. */
  public static final String TRUSTED = "trustedPlugIns";

  private static final Option<String> CLAIM =
      Option.text("claim", "CLAIM", "what to prove: chaos, stable, entropy, or a plug-in's claim")
          .preset(Claim.CHAOS);

  /**
   * The options of a command that proves: {@code --claim}, those of every claim, and its own, which
   * win a clash of names.
   */
  public List<Option<?>> optionsWith(List<Option<?>> own) {
    List<Claim> all = catalog().all();
    List<Option<?>> options =
        new ArrayList<>(List.of(CLAIM.offering(all.stream().map(Claim::name).toList())));
    List<Option<?>> declared = all.stream().flatMap(one -> declaredBy(one).stream()).toList();
    options.addAll(
        all.stream()
            .map(Claims::declaredBy)
            .filter(ofOne -> ofOne.containsAll(declared))
            .findFirst()
            .orElseGet(() -> SharedOptions.of(all, Claim::options)));
    if (all.stream().map(Claim::name).noneMatch(Claim.CHAOS::equals)) {
      // So that a command with one of these is told that its claim is not running.
      List<String> names = options.stream().map(Option::name).toList();
      ProofOptions.COMMON.stream().filter(one -> !names.contains(one.name())).forEach(options::add);
    }
    options.removeIf(option -> own.stream().map(Option::name).anyMatch(option.name()::equals));
    options.addAll(own);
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
   * @throws UnavailableException if no claim at all is running, or chaos is asked for and is not
   */
  public Claim named(String name) {
    Catalog<Claim> claims = catalog();
    if (claims.all().isEmpty()) {
      throw new UnavailableException("no claim is running; start the bundle crease.verifier");
    }
    if (name.equals(Claim.CHAOS)
        && claims.all().stream().map(Claim::name).noneMatch(name::equals)) {
      throw new UnavailableException(
          "the claim chaos is not running; start the bundle crease.verifier");
    }
    return claims.get(name);
  }

  /**
   * The options of a claim's search, from what a command was given besides its own options.
   *
   * @throws BadInputException if one of them belongs to another claim
   */
  public ProofOptions optionsOf(Claim claim, Options given) {
    Options own =
        given.without(List.of(CLAIM)).checked("the claim " + claim.name(), declaredBy(claim));
    return PlugIns.ask(claim, () -> claim.configured(ProofOptions.of(own)));
  }

  /**
   * Call this after long work with a claim, and before keeping it.
   *
   * @throws UnavailableException if the claim has stopped
   */
  public void confirm(Claim claim) {
    if (!services.all(Claim.class).contains(claim)) {
      throw new UnavailableException(
          "the claim "
              + claim.name()
              + " has stopped; restore it, and repeat the command to resume");
    }
  }

  /** Has a claim search, and has what it finds checked. */
  public Decision decide(Claim claim, MapStudy study) {
    Decision decision = searchAndCheck(claim, study);
    return study.options().refine()
        ? new Decision(
            decision.proved(),
            decision.result().knowing(fieldNames(claim, study.options())),
            decision.certificate())
        : decision;
  }

  /** The fields that a single decision of a claim may have, whatever its verdict. */
  private static List<String> fieldNames(Claim claim, ProofOptions options) {
    List<String> names = new ArrayList<>(List.of("reason", TRUSTED));
    names.addAll(PlugIns.ask(claim, () -> List.copyOf(claim.fieldNames(options))));
    return names;
  }

  private Decision searchAndCheck(Claim claim, MapStudy study) {
    Proposal proposal = PlugIns.ask(claim, () -> claim.search(study));
    if (proposal instanceof Decision own) {
      return PlugIns.ask(claim, () -> consistent(own, claim, study));
    }
    Review review = new Review(claim, study.problem(), Checkers.among(services));
    return proposal instanceof Proposal.Found found
        ? review.of(found)
        : review.undecided(((Proposal.NotFound) proposal).reason());
  }

  /** A claim's own decision, whose verdict must say neither more nor less than that. */
  private static Decision consistent(Decision own, Claim claim, MapStudy study) {
    Object verdict = own.result().fields().get("verdict");
    List<String> fit =
        own.proved()
            ? List.of(claim.name())
            : List.of(Verdict.UNDECIDED.toString(), Verdict.NOT_APPLICABLE.toString());
    if (!fit.contains(String.valueOf(verdict))) {
      throw new IllegalStateException(
          "its verdict is " + verdict + ", where " + fit.get(0) + " is due");
    }
    Result result =
        study.options().refine() ? own.result().withFields(study.problem().fields()) : own.result();
    return new Decision(
        own.proved(),
        own.proved() ? Checkers.naming(List.of(claim), result) : result,
        own.certificate());
  }

  private static List<Option<?>> declaredBy(Claim claim) {
    return PlugIns.ask(claim, () -> List.copyOf(claim.options()));
  }

  private Catalog<Claim> catalog() {
    return services.catalog(Claim.class, "claim");
  }
}
