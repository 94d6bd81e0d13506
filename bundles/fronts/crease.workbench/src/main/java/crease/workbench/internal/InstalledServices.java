package crease.workbench.internal;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferenceCardinality.OPTIONAL;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import crease.analysis.Analysis;
import crease.base.BadInputException;
import crease.base.Catalog;
import crease.base.Defaults;
import crease.base.Services;
import crease.base.UnavailableException;
import crease.base.Workers;
import crease.charts.PhaseLayer;
import crease.charts.View;
import crease.claims.Claim;
import crease.figure.Figures;
import crease.model.MapFamily;
import crease.model.MapFile;
import crease.model.MapFiles;
import crease.options.Option;
import crease.proof.ConeStrategy;
import crease.proof.Explainer;
import crease.proof.Prover;
import crease.proof.Strategy;
import crease.proof.TrappingStrategy;
import crease.workbench.Advice;
import crease.workbench.Pane;
import crease.workbench.internal.panes.AnalysisPane;
import crease.workbench.internal.panes.ClaimPane;
import crease.workbench.internal.panes.ViewPane;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The services that the window shows, as they come and go. Safe for many threads. */
@Component(service = InstalledServices.class)
public final class InstalledServices {
  private final Catalog<MapFamily> families = new Catalog<>("map family");
  private final Map<Object, OfferedPane> offers = new ConcurrentHashMap<>();
  private final List<Strategy> strategies = new CopyOnWriteArrayList<>();
  private final List<Explainer> explainers = new CopyOnWriteArrayList<>();
  private final List<Prover> provers = new CopyOnWriteArrayList<>();
  private final Services services = Services.seenBy(InstalledServices.class);
  private volatile Runnable listener = () -> {};

  @Reference(cardinality = OPTIONAL, policy = DYNAMIC)
  private volatile @Nullable MapFiles mapFiles;

  @Reference(cardinality = OPTIONAL, policy = DYNAMIC)
  private volatile @Nullable Figures figures;

  @Reference(cardinality = OPTIONAL, policy = DYNAMIC)
  private volatile @Nullable Defaults defaults;

  /**
   * A pane with its name, title and description, read once. A pane that throws when asked for them
   * is not offered.
   */
  record OfferedPane(Pane pane, String name, String title, String description) {
    static OfferedPane of(Pane pane) {
      return new OfferedPane(pane, pane.name(), pane.title(), Advice.forWindow(pane.description()));
    }
  }

  /** Sets the listener that is called, on any thread, after each change. */
  void onChange(Runnable newListener) {
    listener = newListener;
  }

  Catalog<MapFamily> families() {
    return families;
  }

  /** The names of the installed families, and then those of the gallery. */
  List<String> familyNames() {
    return Stream.concat(
            families.names().stream(),
            mapFilesIfAny().stream().flatMap(files -> files.galleryNames().stream()))
        .distinct()
        .toList();
  }

  /**
   * The installed family of a name, or else the gallery's.
   *
   * @throws BadInputException if there is none, or several
   */
  MapFamily family(String name) {
    return mapFilesIfAny()
        .filter(files -> families.find(name).isEmpty())
        .<MapFamily>flatMap(files -> files.fromGallery(name))
        .orElseGet(() -> families.get(name));
  }

  /** One for each name, in the order of their names. */
  Map<String, OfferedPane> offers() {
    Map<String, OfferedPane> byName = new TreeMap<>();
    offers.values().stream()
        .collect(Collectors.groupingBy(OfferedPane::name))
        .forEach((name, named) -> byName.put(name, NameClashPane.resolve(named)));
    return byName;
  }

  Optional<Prover> prover() {
    return provers.stream().findFirst();
  }

  /**
   * The services and options that proofs and their reports depend on. When this list changes,
   * proofs are recomputed.
   */
  List<Object> provers() {
    return Stream.of(prover().stream().toList(), strategies, explainers, proofOptions())
        .<Object>flatMap(List::stream)
        .toList();
  }

  /**
   * The prover's options with the configured presets; empty if a strategy throws, which the proof
   * will then report.
   */
  List<Option<?>> proofOptions() {
    try {
      return prover().map(Prover::options).orElse(List.of());
    } catch (RuntimeException | LinkageError e) {
      return List.of();
    }
  }

  Workers workers() {
    Defaults now = defaults;
    OptionalInt configured =
        now == null ? OptionalInt.empty() : now.find(Defaults.THREADS, 1, Workers.MOST_THREADS);
    int spare = Math.min(Workers.MOST_THREADS, Runtime.getRuntime().availableProcessors() - 1);
    return new Workers(configured.orElse(Math.max(1, spare)));
  }

  Optional<MapFiles> mapFilesIfAny() {
    return Optional.ofNullable(mapFiles);
  }

  MapFiles mapFiles() {
    return mapFilesIfAny().orElseThrow(() -> missing("crease.mapfile"));
  }

  /** Whether a file no longer defines the family that was read from it. Not for Swing's thread. */
  boolean isEdited(Path file, MapFamily family) {
    try {
      return family instanceof MapFile read && !read.text().equals(mapFiles().read(file).text());
    } catch (BadInputException e) {
      return true;
    }
  }

  Figures figures() {
    return Optional.ofNullable(figures).orElseThrow(() -> missing("crease.charts"));
  }

  @Reference(cardinality = OPTIONAL, policy = DYNAMIC)
  void addProver(Prover prover) {
    provers.add(prover);
    changed();
  }

  void removeProver(Prover prover) {
    provers.remove(prover);
    changed();
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addFamily(MapFamily family) {
    families.add(family);
    changed();
  }

  void removeFamily(MapFamily family) {
    families.remove(family);
    changed();
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addPane(Pane pane) {
    offers.put(pane, OfferedPane.of(pane));
    changed();
  }

  void removePane(Pane pane) {
    offers.remove(pane);
    changed();
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addView(View<?> view) {
    ViewPane.of(view).ifPresent(pane -> offers.put(view, OfferedPane.of(pane)));
    changed();
  }

  void removeView(View<?> view) {
    offers.remove(view);
    changed();
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addAnalysis(Analysis analysis) {
    offers.put(analysis, OfferedPane.of(new AnalysisPane(analysis, services)));
    changed();
  }

  void removeAnalysis(Analysis analysis) {
    offers.remove(analysis);
    changed();
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addClaim(Claim claim) {
    offers.put(claim, OfferedPane.of(new ClaimPane(claim, services)));
    changed();
  }

  void removeClaim(Claim claim) {
    offers.remove(claim);
    changed();
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addMethod(TrappingStrategy method) {
    strategies.add(method);
    changed();
  }

  void removeMethod(TrappingStrategy method) {
    strategies.remove(method);
    changed();
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addCone(ConeStrategy cone) {
    strategies.add(cone);
    changed();
  }

  void removeCone(ConeStrategy cone) {
    strategies.remove(cone);
    changed();
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addExplainer(Explainer explainer) {
    explainers.add(explainer);
    changed();
  }

  void removeExplainer(Explainer explainer) {
    explainers.remove(explainer);
    changed();
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addLayer(PhaseLayer layer) {
    changed();
  }

  void removeLayer(PhaseLayer layer) {
    changed();
  }

  private void changed() {
    listener.run();
  }

  private static UnavailableException missing(String bundle) {
    return new UnavailableException("this needs the bundle " + bundle + "; start it");
  }
}
