package crease.jobs.internal;

import crease.base.Catalog;
import crease.base.Services;
import crease.base.UnavailableException;
import crease.jobs.Folder;
import crease.jobs.Request;
import crease.jobs.Setups;
import crease.model.MapFamily;
import crease.model.MapFile;
import crease.model.MapFiles;
import crease.proof.ProofOptions;
import crease.proof.Prover;
import crease.proof.Strategy;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Finds what a request names among the services that run now. */
@Component
public final class InstalledSetups implements Setups {
  private static final String MAP = "map";
  private static final String MAP_FILE = "mapFile";
  private static final String STRATEGIES = "strategies";

  /** Which of a prover's strategies some options come to. */
  private interface Choice extends BiFunction<Prover, ProofOptions, List<Strategy>> {
    static Choice forMapsOf(MapFamily family) {
      return (prover, options) -> prover.strategies(family, options);
    }
  }

  private final Catalog<MapFamily> families = new Catalog<>("map family");
  private final List<MapFiles> mapFiles = new CopyOnWriteArrayList<>();
  private final List<Prover> provers = new CopyOnWriteArrayList<>();

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addFamily(MapFamily family) {
    families.add(family);
  }

  public void removeFamily(MapFamily family) {
    families.remove(family);
  }

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  public void addMapFiles(MapFiles files) {
    mapFiles.add(files);
  }

  public void removeMapFiles(MapFiles files) {
    mapFiles.remove(files);
  }

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  public void addProver(Prover prover) {
    provers.add(prover);
  }

  public void removeProver(Prover prover) {
    provers.remove(prover);
  }

  @Override
  public Map<String, String> describe(MapFamily family) {
    return family instanceof MapFile file
        ? Map.of(MAP, file.name(), MAP_FILE, file.text())
        : Map.of(MAP, family.name());
  }

  @Override
  public Map<String, String> describe(MapFamily family, ProofOptions options) {
    return describe(Choice.forMapsOf(family), options);
  }

  @Override
  public Map<String, String> describe(ProofOptions options) {
    return describe(Prover::strategies, options);
  }

  private Map<String, String> describe(Choice choice, ProofOptions options) {
    Prover prover = running(Prover.class, provers, "crease.verifier");
    List<Strategy> strategies = choice.apply(prover, options);
    Map<String, String> fields =
        new TreeMap<>(OptionFields.of(prover.configured(options), strategies));
    fields.put(STRATEGIES, names(strategies));
    return fields;
  }

  @Override
  public Family family(Request request) {
    if (request.fields().containsKey(MAP_FILE)) {
      MapFiles files = running(MapFiles.class, mapFiles, "crease.mapfile");
      MapFile stored = files.parse(Folder.REQUEST, request.field(MAP_FILE), request.field(MAP));
      return new Watched(stored, () -> true);
    }
    MapFamily family = families.get(request.field(MAP));
    return new Watched(family, () -> families.all().contains(family));
  }

  private record Watched(MapFamily get, BooleanSupplier installed) implements Family {
    @Override
    public void confirm() {
      if (!installed.getAsBoolean()) {
        throw stopped("the map family " + get.name() + " has stopped");
      }
    }
  }

  @Override
  public Proving proving(MapFamily family, Request request) {
    return proving(Choice.forMapsOf(family), request);
  }

  @Override
  public Proving proving(Request request) {
    return proving(Prover::strategies, request);
  }

  private Proving proving(Choice choice, Request request) {
    Prover prover = running(Prover.class, provers, "crease.verifier");
    ProofOptions options = OptionFields.parse(request, prover.options());
    List<Strategy> strategies = choice.apply(prover, options);
    if (!names(strategies).equals(request.field(STRATEGIES))) {
      throw new UnavailableException(
          "the request uses the strategies %s, but those installed are %s"
              .formatted(request.field(STRATEGIES), names(strategies)));
    }
    return new Pinned(prover, options, strategies, choice, provers);
  }

  private record Pinned(
      Prover prover,
      ProofOptions options,
      List<Strategy> strategies,
      Choice choice,
      List<Prover> provers)
      implements Proving {
    @Override
    public void confirm() {
      if (!provers.contains(prover)) {
        throw stopped("the prover has stopped");
      }
      for (Strategy strategy : strategies) {
        if (!prover.methods().contains(strategy) && !prover.coneChoices().contains(strategy)) {
          throw stopped("the strategy " + strategy.name() + " has stopped");
        }
      }
      if (!choice.apply(prover, options).equals(strategies)) {
        throw stopped("a strategy was added, which would change the results");
      }
    }
  }

  private static UnavailableException stopped(String what) {
    return new UnavailableException(
        what + "; restore the bundles as they were, and repeat the command to resume");
  }

  private static String names(List<Strategy> strategies) {
    return strategies.stream().map(Strategy::name).collect(Collectors.joining(" "));
  }

  /** A single command starts an optional service only when it is asked for. It is bound at once. */
  private static <T> T running(Class<T> type, List<T> services, String bundle) {
    if (services.isEmpty()) {
      var unusedStarted = Services.seenBy(InstalledSetups.class).all(type);
    }
    return services.stream()
        .findFirst()
        .orElseThrow(
            () -> new UnavailableException("this needs the bundle " + bundle + " running"));
  }
}
