package crease.shell.internal.cli;

import crease.base.Catalog;
import crease.figure.Figures;
import crease.model.MapFamily;
import crease.model.MapFiles;
import crease.proof.Explainer;
import crease.proof.Prover;
import java.util.Optional;
import java.util.function.Function;

/** The services that commands use. They come and go; a command that lacks one names it. */
public final class Services {
  private final Catalog<MapFamily> families = new Catalog<>("map family");
  private final Catalog<Explainer> explainers = new Catalog<>("explainer");
  private final Slot<MapFiles> mapFiles = new Slot<>("MapFiles", "crease.mapfile");
  private final Slot<Prover> prover = new Slot<>("Prover", "crease.verifier");
  private final Slot<Figures> figures = new Slot<>("Figures", "crease.charts");

  private volatile Function<Class<?>, Optional<?>> registry = type -> Optional.empty();

  /** Says where {@link #find} looks. */
  public void lookIn(Function<Class<?>, Optional<?>> registry) {
    this.registry = registry;
  }

  /** The best running service of a type whose bundle only some commands install. */
  public <T> Optional<T> find(Class<T> type) {
    return registry.apply(type).map(type::cast);
  }

  /** As {@link #find}, with a failure that names the bundle to start. */
  public <T> T get(Class<T> type, String bundle) {
    return find(type).orElseThrow(() -> Slot.missing(type.getSimpleName(), bundle));
  }

  public Catalog<Explainer> explainers() {
    return explainers;
  }

  public Catalog<MapFamily> families() {
    return families;
  }

  public Slot<MapFiles> mapFiles() {
    return mapFiles;
  }

  public Slot<Prover> prover() {
    return prover;
  }

  public Slot<Figures> figures() {
    return figures;
  }

  /** An installed family. */
  public MapFamily family(String name) {
    if (families.all().isEmpty()) {
      throw Slot.missing("MapFamily", "crease.maps");
    }
    return families.get(name);
  }
}
