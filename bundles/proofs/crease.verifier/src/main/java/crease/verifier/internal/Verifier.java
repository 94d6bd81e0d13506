package crease.verifier.internal;

import crease.base.BadInputException;
import crease.base.Catalog;
import crease.base.Defaults;
import crease.base.Names;
import crease.base.UnavailableException;
import crease.model.MapFamily;
import crease.model.Start;
import crease.options.Option;
import crease.options.Options;
import crease.proof.Attempt;
import crease.proof.ConeStrategy;
import crease.proof.Findings;
import crease.proof.PolytopeStrategy;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Prover;
import crease.proof.ReturnRegion;
import crease.proof.Step;
import crease.proof.Strategy;
import crease.proof.TrappingStrategy;
import crease.proof.Verdict;
import crease.proof.pieces.PieceTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The prover: runs each chosen method in turn until one gives a proof. */
@Component
public final class Verifier implements Prover {
  private static final Comparator<Strategy> BY_RANK = Comparator.comparingInt(Strategy::rank);

  private final Catalog<TrappingStrategy> methods = new Catalog<>("method");
  private final Catalog<ConeStrategy> cones = new Catalog<>("cone strategy");
  private final Catalog<PolytopeStrategy> polytopes = new Catalog<>("cone strategy");

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Defaults defaults;

  /** A prover with these strategies for good, where there is no framework to bind them. */
  public static Prover of(Iterable<TrappingStrategy> methods, Iterable<ConeStrategy> cones) {
    return of(methods, cones, List.of());
  }

  /** The same, with strategies for any dimension too. */
  public static Prover of(
      Iterable<TrappingStrategy> methods,
      Iterable<ConeStrategy> cones,
      Iterable<PolytopeStrategy> polytopes) {
    Verifier verifier = new Verifier();
    polytopes.forEach(verifier::addPolytopes);
    methods.forEach(verifier::addMethod);
    cones.forEach(verifier::addCone);
    return verifier;
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addMethod(TrappingStrategy method) {
    methods.add(method);
  }

  void removeMethod(TrappingStrategy method) {
    methods.remove(method);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addCone(ConeStrategy cone) {
    cones.add(cone);
  }

  void removeCone(ConeStrategy cone) {
    cones.remove(cone);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addPolytopes(PolytopeStrategy strategy) {
    polytopes.add(strategy);
  }

  void removePolytopes(PolytopeStrategy strategy) {
    polytopes.remove(strategy);
  }

  @Override
  public ProofResult prove(Problem problem, ProofOptions given) {
    ProofOptions options = configured(given);
    Optional<PolytopeStrategy> named = namedPolytopes(options);
    if (named.isEmpty() && Problem.isPlanar(problem.family())) {
      return inPlane(problem, options);
    }
    Problem.requireKind(problem.family(), problem.box());
    if (!Problem.isPlanar(problem.family())) {
      PieceTree.requirePieces(problem.family(), problem.box());
    }
    options.from(problem.family());
    if (named.isPresent()) {
      return new PolytopeRun(problem, options, List.of(named.get())).run();
    }
    pairings(options);
    if (!allowsPolytopes(options) || options.cone().isPresent()) {
      return onlyPlanar(problem, options);
    }
    return new PolytopeRun(problem, options, runningPolytopes()).run();
  }

  private static boolean allowsPolytopes(ProofOptions options) {
    return List.of(ProofOptions.AUTO, PolytopeStrategy.METHOD).contains(options.method());
  }

  /** The result for a map of more variables than the method or the cone that is named can take. */
  private static ProofResult onlyPlanar(Problem problem, ProofOptions options) {
    boolean cells = allowsPolytopes(options);
    String option =
        cells ? "--cone " + options.cone().orElseThrow() : "--method " + options.method();
    Attempt attempt =
        PolytopeRun.attempt(
            cells ? PolytopeStrategy.METHOD : options.method(),
            Verdict.NOT_APPLICABLE,
            option + " takes only maps of one or two variables; leave it out");
    return new ProofResult(problem, List.of(attempt), Optional.empty());
  }

  /** The strategy that {@code --cone} names, if that is one for any dimension. */
  private Optional<PolytopeStrategy> namedPolytopes(ProofOptions options) {
    if (options.cone().isEmpty() || cones.find(options.cone().get()).isPresent()) {
      return Optional.empty();
    }
    check(options.others());
    String name = options.cone().get();
    if (polytopes.find(name).isEmpty()) {
      throw Names.unknown(
          "cone strategy", name, coneChoices().stream().map(Strategy::name).sorted().toList());
    }
    if (!allowsPolytopes(options)) {
      throw new BadInputException(
          "the cone strategy %s pairs only with the method %s; leave out --method %s"
              .formatted(name, PolytopeStrategy.METHOD, methods.get(options.method()).name()));
    }
    return Optional.of(polytopes.get(name));
  }

  private ProofResult inPlane(Problem asked, ProofOptions options) {
    List<Pairing> pairings = pairings(options);
    // A map that cannot be enclosed is refused here, and not taken for a strategy's failure.
    Problem problem =
        asked.near(options.from(asked.family()).stream().map(Start::inPlane).toList());
    List<Attempt> attempts = new ArrayList<>();
    for (Pairing pairing : pairings) {
      MethodRun.Outcome own =
          new MethodRun(problem, options, pairing.method(), pairing.own()).run();
      if (own.proof().isPresent()) {
        attempts.add(
            withAdvice(
                own.attempt(), pairings.subList(attempts.size() + 1, pairings.size()), options));
        return new ProofResult(problem, attempts, own.proof());
      }
      attempts.add(own.attempt());
    }
    for (int i = 0; i < pairings.size(); i++) {
      Pairing pairing = pairings.get(i);
      if (!pairing.others().isEmpty() && attempts.get(i).region().isPresent()) {
        MethodRun.Outcome other =
            new MethodRun(problem, options, pairing.method(), pairing.others()).run();
        if (other.proof().isPresent()) {
          attempts.add(other.attempt());
          return new ProofResult(problem, attempts, other.proof());
        }
        if (other.attempt().exponentOnly().isPresent()
            && attempts.get(i).exponentOnly().isEmpty()) {
          attempts.set(i, other.attempt());
        }
      }
    }
    return new ProofResult(problem, attempts, Optional.empty());
  }

  /**
   * The first proof ends the search, so the reader is told of the next method that was not tried.
   */
  private static Attempt withAdvice(Attempt proved, List<Pairing> untried, ProofOptions options) {
    Optional<String> next =
        untried.stream()
            .map(Pairing::method)
            .filter(TrappingStrategy::certifies)
            .map(Strategy::name)
            .findFirst();
    if (next.isEmpty() || !(proved.region().orElseThrow() instanceof ReturnRegion)) {
      return proved;
    }
    String advice =
        "For a theorem on every orbit, and usually a better bound, add --method "
            + next.get()
            + (options.cone().isPresent() ? " and leave out --cone." : ".");
    Findings findings = proved.findings().then(Findings.of(new Step(advice, true, List.of())));
    return new Attempt(
        proved.method(), proved.verdict(), proved.reason(), proved.region(), findings);
  }

  @Override
  public List<String> fieldNames(ProofOptions options) {
    Set<String> names = new LinkedHashSet<>(ProofResult.COMMON_FIELDS);
    strategies(options).forEach(strategy -> names.addAll(strategy.fieldNames()));
    names.add(ProofResult.EXPANDING);
    return List.copyOf(names);
  }

  @Override
  public List<Strategy> strategies(ProofOptions options) {
    Optional<PolytopeStrategy> named = namedPolytopes(options);
    if (named.isPresent()) {
      return List.of(named.get());
    }
    Set<Strategy> all = new LinkedHashSet<>();
    for (Pairing pairing : pairings(options)) {
      all.add(pairing.method());
      all.addAll(pairing.own());
      all.addAll(pairing.others());
    }
    return List.copyOf(all);
  }

  @Override
  public List<Strategy> strategies(MapFamily family, ProofOptions options) {
    List<Strategy> inPlane = strategies(options);
    return Problem.isPlanar(family) || options.cone().isPresent() || !allowsPolytopes(options)
        ? inPlane
        : List.copyOf(runningPolytopes());
  }

  private List<PolytopeStrategy> runningPolytopes() {
    List<PolytopeStrategy> running = polytopeStrategies();
    if (running.isEmpty()) {
      throw new UnavailableException(
          "no strategy for more than two variables is running; start the bundle crease.polytopes");
    }
    return running;
  }

  @Override
  public List<TrappingStrategy> methods() {
    return methods.all().stream().sorted(BY_RANK).toList();
  }

  @Override
  public List<ConeStrategy> cones() {
    return cones.all().stream().sorted(BY_RANK).toList();
  }

  @Override
  public List<PolytopeStrategy> polytopeStrategies() {
    return polytopes.all().stream().sorted(BY_RANK).toList();
  }

  @Override
  public List<Option<?>> options() {
    List<String> choices =
        Stream.concat(Stream.of(ProofOptions.AUTO), methods().stream().map(Strategy::name))
            .toList();
    List<Option<?>> options = new ArrayList<>();
    options.add(ProofOptions.METHOD.offering(choices));
    options.add(ProofOptions.CONE.offering(coneChoices().stream().map(Strategy::name).toList()));
    options.add(ProofOptions.FROM);
    declared().forEach(option -> options.add(configured(option)));
    return List.copyOf(options);
  }

  @Override
  public ProofOptions configured(ProofOptions given) {
    List<Option<?>> changed = new ArrayList<>();
    for (Option<?> option : defaults == null ? List.<Option<?>>of() : declared()) {
      Option<?> now = configured(option);
      if (!now.equals(option)) {
        changed.add(now);
      }
    }
    return changed.isEmpty() ? given : given.with(given.others().withPresets(changed));
  }

  private Option<?> configured(Option<?> option) {
    Defaults now = defaults;
    return now == null ? option : option.configured(now, option.name());
  }

  /** The options of all the strategies. Of two with one name, the first counts. */
  private List<Option<?>> declared() {
    Map<String, Option<?>> options = new LinkedHashMap<>();
    for (Strategy strategy : Stream.concat(methods().stream(), coneChoices().stream()).toList()) {
      for (Option<?> option : strategy.options()) {
        options.putIfAbsent(option.name(), option);
      }
    }
    return List.copyOf(options.values());
  }

  /** A method, the cone strategies that it meets first, and those kept for when all else fails. */
  private record Pairing(
      TrappingStrategy method, List<ConeStrategy> own, List<ConeStrategy> others) {}

  private List<Pairing> pairings(ProofOptions options) {
    check(options.others());
    boolean auto = options.method().equals(ProofOptions.AUTO);
    List<TrappingStrategy> named = auto ? methods() : List.of(methods.get(options.method()));
    if (named.isEmpty()) {
      throw new BadInputException("no trapping strategy is installed; start a bundle that has one");
    }
    List<TrappingStrategy> chosen =
        named.stream().filter(method -> method.certifies() || !options.certificate()).toList();
    if (chosen.isEmpty()) {
      throw new BadInputException(
          auto
              ? "no installed method yields a certificate; start a bundle that has one"
              : "the method " + options.method() + " yields no certificate; use --method auto");
    }
    return chosen.stream().map(method -> pairing(method, auto, options)).toList();
  }

  private Pairing pairing(TrappingStrategy method, boolean auto, ProofOptions options) {
    if (options.cone().isPresent()) {
      return new Pairing(method, List.of(cones.get(options.cone().get())), List.of());
    }
    List<ConeStrategy> own =
        method.defaultCones().stream().flatMap(name -> cones.find(name).stream()).toList();
    List<ConeStrategy> others =
        cones().stream().filter(cone -> auto && !own.contains(cone)).toList();
    if (own.isEmpty() && others.isEmpty()) {
      throw new BadInputException(
          "the method "
              + method.name()
              + " has no cone strategy; start the bundle that has "
              + String.join(" or ", method.defaultCones()));
    }
    return own.isEmpty() ? new Pairing(method, others, own) : new Pairing(method, own, others);
  }

  private void check(Options given) {
    if (given.equals(Options.NONE)) {
      return;
    }
    List<Option<?>> known = declared();
    List<String> unknown = given.without(known).names();
    if (!unknown.isEmpty()) {
      throw Names.unknown("budget", unknown.get(0), known.stream().map(Option::name).toList());
    }
    given.checked("the prover", known);
  }
}
