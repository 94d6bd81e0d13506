package crease.cover.internal;

import crease.base.BadInputException;
import crease.certificate.Certificate;
import crease.certificate.CertificateWriter;
import crease.cover.Coverings;
import crease.cover.Fate;
import crease.exact.Point;
import crease.exact.Rational;
import crease.jobs.Request;
import crease.jobs.Setups;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.Start;
import crease.options.Option;
import crease.proof.Problem;
import crease.proof.Proof;
import crease.proof.ProofOptions;
import crease.proof.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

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
    this.proving = setups.proving(request);
    this.halving = CoverFiles.halving(request);
    this.sampler = new BoxSampler(family, halving, proving.options().starts());
    this.mayChooseCones =
        proving.options().cone().isEmpty()
            && proving.prover().strategies(proving.options()).stream()
                .anyMatch(strategy -> strategy.name().equals(CONE_FIELD));
  }

  /**
   * The fields of a request for these options, with a covering's own budgets where they set none.
   */
  static Map<String, String> describe(ProofOptions options, Setups setups) {
    Request plain = new Request(CoverFiles.KIND, setups.describe(options));
    List<Option<?>> thrifty = new ArrayList<>();
    for (Strategy strategy : setups.proving(plain).prover().strategies(options)) {
      for (Option<?> option : strategy.options()) {
        Optional.ofNullable(Coverings.BUDGETS.get(option.name()))
            .map(option::preset)
            .ifPresent(thrifty::add);
      }
    }
    return setups.describe(options.with(options.others().withPresets(thrifty)));
  }

  @Override
  public void confirm() {
    proving.confirm();
  }

  @Override
  public IndexEntry settle(BoxNode node, Consumer<String> certificates) {
    ParameterBox box = halving.box(node);
    BoxSampler.Advice advice = BoxSampler.Advice.HALVE;
    Problem problem;
    try {
      advice = sampler.advise(node, box);
      if (!advice.triesAProof()) {
        return new IndexEntry(node, advice.fate(), Optional.empty());
      }
      problem = Problem.enclosed(family, box);
    } catch (BadInputException e) {
      // The family has no map, or no enclosure, somewhere in this box. If the box stays open, one
      // of its halves may succeed.
      return new IndexEntry(node, advice.fate(), Optional.empty());
    }
    Optional<Certificate> certificate =
        proving.prover().prove(problem, options(advice)).proof().flatMap(Proof::certificate);
    certificate.map(found -> CertificateWriter.line(found).strip()).ifPresent(certificates);
    Optional<Rational> rate = certificate.map(found -> found.gauge().rate());
    return new IndexEntry(node, rate.isPresent() ? Fate.PROVED : advice.fate(), rate);
  }

  /**
   * The options for one box. Where areas shrink only a cone field can prove growth, so the other
   * cone strategies, each of which would repeat the search, are skipped.
   */
  private ProofOptions options(BoxSampler.Advice advice) {
    ProofOptions options =
        advice
            .start()
            .map(this::start)
            .map(proving.options()::startingAt)
            .orElse(proving.options());
    return mayChooseCones && advice.losesArea() ? options.withCone(CONE_FIELD) : options;
  }

  /** The sampler follows a map of the line in the plane, where only x counts. */
  private Start start(Point sampled) {
    return family.variables().size() == 1 ? Start.of(List.of(sampled.x())) : Start.of(sampled);
  }
}
