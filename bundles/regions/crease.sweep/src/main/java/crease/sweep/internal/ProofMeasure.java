package crease.sweep.internal;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import crease.exact.Point;
import crease.jobs.Request;
import crease.jobs.Setups;
import crease.model.MapFamily;
import crease.proof.Budget;
import crease.proof.ProofOptions;
import crease.proof.Prover;
import crease.sweep.Measure;
import crease.sweep.Meter;
import crease.sweep.Setting;
import crease.sweep.Shortcut;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The measure {@code proof}, whose options are those of {@code prove}. */
@Component(property = "crease.measure=proof")
public final class ProofMeasure implements Measure {
  private static final Setting METHOD =
      new Setting(
          "method",
          "METHOD",
          "how to find a trapping region; 'methods' lists them",
          ProofOptions.AUTO,
          false);
  private static final Setting CONE =
      new Setting(
          "cone", "CONE", "how to find the cones, in place of the method's own way", "", false);
  private static final Setting FROM =
      new Setting("from", "X,Y", "a point from which to look for an attractor first", "", true);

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
  public List<Setting> settings() {
    return Stream.concat(
            Stream.of(METHOD, CONE, FROM), prover.budgets().stream().map(ProofMeasure::setting))
        .toList();
  }

  @Override
  public Meter meter(MapFamily family, Map<String, String> settings) {
    ProofOptions options = ProofOptions.defaults().withMethod(METHOD.text(settings));
    if (!CONE.text(settings).isEmpty()) {
      options = options.withCone(CONE.text(settings));
    }
    for (Point start : FROM.points(settings)) {
      options = options.withStart(start);
    }
    for (Budget budget : prover.budgets()) {
      long value = setting(budget).whole(settings, budget.least(), budget.most());
      options = options.withBudget(budget.name(), value);
    }
    Request basis = new Request(RequestFields.KIND, setups.describe(options));
    return new ProofMeter(setups.proving(basis), shortcuts, family, options);
  }

  private static Setting setting(Budget budget) {
    return Setting.ofWhole(budget.name(), budget.description(), budget.preset());
  }
}
