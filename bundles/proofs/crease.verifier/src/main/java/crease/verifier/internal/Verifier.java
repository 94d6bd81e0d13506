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
import crease.proof.PolytopeStrategy;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.ProofResult;
import crease.proof.Prover;
import crease.proof.Strategy;
import crease.proof.TrappingStrategy;
import crease.proof.Verdict;
import crease.verifier.internal.PlanarRun.Pairing;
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

/** The prover: holds the installed strategies, and chooses those that a problem is given to. */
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
    // Faulty options are refused for any map, so both are worked out before they are needed.
    List<Pairing> pairings = named.isEmpty() ? pairings(options) : List.of();
    List<Start> starts = options.from(problem.family());
    if (named.isPresent()) {
      return new PolytopeRun(problem, options, List.of(named.get())).run();
    }
    if (problem.kind() == Problem.Kind.PLANAR) {
      // A map that cannot be enclosed is refused here, and not taken for a strategy's failure.
      Problem near = problem.near(starts.stream().map(Start::inPlane).toList());
      return new PlanarRun(near, options, pairings).run();
    }
    return allowsPolytopes(options) && options.cone().isEmpty()
        ? new PolytopeRun(problem, options, runningPolytopes()).run()
        : onlyPlanar(problem, options);
  }

  private static boolean allowsPolytopes(ProofOptions options) {
    return List.of(ProofOptions.AUTO, PolytopeStrategy.METHOD).contains(options.method());
  }

  /** The result for a map that the method or the cone that is named cannot take. */
  private static ProofResult onlyPlanar(Problem problem, ProofOptions options) {
    boolean cells = allowsPolytopes(options);
    String option =
        cells ? "--cone " + options.cone().orElseThrow() : "--method " + options.method();
    Attempt attempt =
        PolytopeRun.attempt(
            cells ? PolytopeStrategy.METHOD : options.method(),
            Verdict.NOT_APPLICABLE,
            option
                + " takes only %smaps of one or two variables; leave it out"
                    .formatted(problem.kind() == Problem.Kind.SMOOTH ? "piecewise-linear " : ""));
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
    if (Problem.isPlanar(family) || options.cone().isPresent() || !allowsPolytopes(options)) {
      return inPlane;
    }
    List<Strategy> all = new ArrayList<>(runningPolytopes());
    if (Problem.hasFewVariables(family)) {
      all.addAll(inPlane);
    }
    return List.copyOf(all);
  }

  private List<PolytopeStrategy> runningPolytopes() {
    List<PolytopeStrategy> running = polytopeStrategies();
    if (running.isEmpty()) {
      throw new UnavailableException(
          "no strategy for nonlinear maps, or for more than two variables, is running; start the bundle crease.polytopes");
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
