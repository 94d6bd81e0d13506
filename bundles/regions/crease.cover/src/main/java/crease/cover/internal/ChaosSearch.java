package crease.cover.internal;

import crease.base.BadInputException;
import crease.certificate.polytope.PolytopeCertificate;
import crease.cover.Fate;
import crease.exact.Rational;
import crease.jobs.Request;
import crease.jobs.Setups;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Prover;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;

/** The search for chaos. It samples orbits first, to skip boxes where a proof is hopeless. */
final class ChaosSearch implements BoxSearch {
  private static final String CONE_FIELD = "cone-field";

  private final MapFamily family;
  private final Setups.Proving proving;
  private final Halving halving;
  private final BoxSampler sampler;
  private final boolean mayChooseCones;

  ChaosSearch(Request request, MapFamily family, Setups setups) {
    this.family = family;
    this.proving =
        CoverFiles.format(request).equals(PolytopeCertificate.FORMAT)
            ? setups.proving(family, request)
            : setups.proving(request);
    this.halving = CoverFiles.halving(request);
    this.sampler =
        new BoxSampler(
            halving,
            proving.usesPolytopes()
                ? (point, first, effort) -> OrbitSample.inAnyDimension(family, point, first, effort)
                : (point, first, effort) -> OrbitSample.inPlane(family, point, first, effort),
            proving.options().from(family));
    this.mayChooseCones =
        proving.options().cone().isEmpty()
            && proving.strategies().stream()
                .anyMatch(strategy -> strategy.name().equals(CONE_FIELD));
  }

  /**
   * The fields of a request for these options, with a covering's own budgets where they set none.
   *
   * @throws BadInputException if they name a strategy that cannot take the maps of the box
   */
  static Map<String, String> describe(
      MapFamily family, ParameterBox box, ProofOptions options, Setups setups) {
    boolean planar = Problem.isPlanar(family, box);
    Function<ProofOptions, Map<String, String>> described =
        planar ? setups::describe : asked -> setups.describe(family, asked);
    Request plain = new Request(CoverFiles.KIND, described.apply(options));
    Setups.Proving proving = planar ? setups.proving(plain) : setups.proving(family, plain);
    if (!proving.usesPolytopes() && !planar) {
      throw new BadInputException(
          "%s takes only piecewise-linear maps of one or two variables; leave it out"
              .formatted(
                  options.cone().map("--cone "::concat).orElse("--method " + options.method())));
    }
    Map<String, String> fields =
        new TreeMap<>(described.apply(BoxBudgets.thrifty(options, proving.strategies())));
    if (proving.usesPolytopes()) {
      fields.put(CoverFiles.FORMAT, PolytopeCertificate.FORMAT);
    }
    return fields;
  }

  @Override
  public void confirm() {
    proving.confirm();
  }

  @Override
  public IndexEntry settle(BoxNode node, Consumer<String> certificates) {
    ParameterBox box = halving.box(node);
    BoxSampler.Advice advice = BoxSampler.Advice.HALVE;
    ProofResult result;
    try {
      advice = sampler.advise(node, box);
      if (!advice.triesAProof()) {
        return IndexEntry.unproved(node, advice.fate());
      }
      result = prove(Problem.of(family, box), advice);
    } catch (BadInputException e) {
      // The family has no map, or no enclosure, somewhere in this box. If the box stays open, one
      // of its halves may succeed.
      return IndexEntry.unproved(node, advice.fate());
    }
    Optional<Proof> proof = result.proof();
    Optional<Rational> rate = proof.flatMap(this::rate);
    if (rate.isEmpty()) {
      // The prover looks for longer than the sampler, and traps only what seems chaotic.
      boolean trapped = result.attempts().stream().anyMatch(one -> one.region().isPresent());
      return IndexEntry.unproved(node, trapped ? Fate.OPEN : advice.fate());
    }
    proof.flatMap(Proof::certificateLine).map(String::strip).ifPresent(certificates);
    return IndexEntry.proved(node, rate.get(), proof.orElseThrow().expanding());
  }

  /**
   * Halving cannot help a box whose centre fails too. So a nonlinear one that seems chaotic then
   * gets a second try, with larger budgets.
   */
  private ProofResult prove(Problem problem, BoxSampler.Advice advice) {
    ProofOptions options = options(problem, advice);
    Prover prover = proving.prover();
    ProofResult result = prover.prove(problem, options);
    boolean triesAgain =
        result.proof().isEmpty()
            && advice.start().isPresent()
            && problem.kind() == Problem.Kind.SMOOTH
            && prover
                .prove(Problem.of(family, problem.box().exactCentre()), options)
                .proof()
                .isEmpty();
    return triesAgain
        ? prover.prove(problem, BoxBudgets.raised(options, proving.strategies()))
        : result;
  }

  /** The rate of a proof's certificate, if it has one in the covering's format. */
  private Optional<Rational> rate(Proof proof) {
    return proving.usesPolytopes()
        ? proof.polytopes().map(PolytopeCertificate::rate)
        : proof.certificate().map(found -> found.gauge().rate());
  }

  /**
   * The options for one box. Where areas shrink only a cone field can prove growth, so the other
   * cone strategies, each of which would repeat the search, are skipped. A covering has one format,
   * so one by polytopes asks for those even where the nonlinear terms vanish.
   */
  private ProofOptions options(Problem problem, BoxSampler.Advice advice) {
    ProofOptions usual = proving.options().withShortCertificate(true);
    ProofOptions options = advice.start().map(usual::startingAt).orElse(usual);

    if (proving.usesPolytopes() && problem.kind() == Problem.Kind.PLANAR) {
      return options.withCone(proving.strategies().get(0).name());
    }
    return mayChooseCones && advice.losesArea() ? options.withCone(CONE_FIELD) : options;
  }
}
