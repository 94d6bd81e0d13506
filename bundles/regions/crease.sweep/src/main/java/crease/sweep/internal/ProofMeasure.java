package crease.sweep.internal;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import crease.jobs.Request;
import crease.jobs.Setups;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.options.Option;
import crease.options.Options;
import crease.proof.Problem;
import crease.proof.ProofOptions;
import crease.proof.Prover;
import crease.sweep.Measure;
import crease.sweep.Meter;
import crease.sweep.Setting;
import crease.sweep.Shortcut;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The measure {@code proof}, whose options are those of {@code prove}. */
@Component(property = "crease.measure=proof")
public final class ProofMeasure implements Measure {
  private final Prover prover;
  private final Setups setups;
  private final List<Shortcut> shortcuts = new CopyOnWriteArrayList<>();

  @Activate
  public ProofMeasure(@Reference Prover prover, @Reference Setups setups) {
    this.prover = prover;
    this.setups = setups;
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addShortcut(Shortcut shortcut) {
    shortcuts.add(shortcut);
  }

  void removeShortcut(Shortcut shortcut) {
    shortcuts.remove(shortcut);
  }

  @Override
  public String name() {
    return "proof";
  }

  @Override
  public String description() {
    return "The verdict of prove, decided exactly";
  }

  @Override
  public List<Option<?>> options() {
    return prover.options();
  }

  @Deprecated
  @Override
  public List<Setting> settings() {
    return Setting.of(options());
  }

  @Override
  public Meter meter(MapFamily family, Map<String, String> settings) {
    ProofOptions options = read(family, settings);
    Request basis = new Request(RequestFields.KIND, setups.describe(family, options));
    return new ProofMeter(setups.proving(family, basis), shortcuts, family, options);
  }

  /** A family whose nonlinear terms vanish on the whole box is measured as any planar one. */
  @Override
  public Meter meter(MapFamily family, ParameterBox box, Map<String, String> settings) {
    if (!Problem.isPlanar(family, box)) {
      return meter(family, settings);
    }
    ProofOptions options = read(family, settings);
    Request basis = new Request(RequestFields.KIND, setups.describe(options));
    return new ProofMeter(setups.proving(basis), shortcuts, family, options);
  }

  private ProofOptions read(MapFamily family, Map<String, String> settings) {
    List<Option<?>> declared = options();
    ProofOptions options = ProofOptions.of(Options.read(settings, declared).withPresets(declared));
    options.from(family);
    return options;
  }
}
