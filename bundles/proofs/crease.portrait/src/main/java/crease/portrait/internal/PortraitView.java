package crease.portrait.internal;

import crease.base.Catalog;
import crease.charts.PhaseLayer;
import crease.charts.View;
import crease.figure.MapStudy;
import crease.options.Option;
import crease.options.Options;
import crease.portrait.MethodSketcher;
import crease.proof.Explainer;
import crease.proof.Problem;
import crease.proof.Prover;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jfree.chart.JFreeChart;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Phase space in the map's own coordinates: the trapping region, and where orbits go. */
@Component
public final class PortraitView implements View<MapStudy> {
  private final Prover prover;
  private final Catalog<Explainer> explainers = new Catalog<>("explainer");

  private final List<MethodSketcher> sketchers = new CopyOnWriteArrayList<>();
  private final Catalog<PhaseLayer> layers = new Catalog<>("layer");

  /** The last findings, so that a zoom or a switch of layers does not search again. */
  private volatile Optional<Known> known = Optional.empty();

  private record Known(MapStudy study, List<Integer> variables, PhaseFindings findings) {}

  @Activate
  public PortraitView(@Reference Prover prover) {
    this.prover = prover;
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addExplainer(Explainer explainer) {
    explainers.add(explainer);
  }

  void removeExplainer(Explainer explainer) {
    explainers.remove(explainer);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  public void addSketcher(MethodSketcher sketcher) {
    sketchers.add(sketcher);
    known = Optional.empty();
  }

  public void removeSketcher(MethodSketcher sketcher) {
    sketchers.remove(sketcher);
    known = Optional.empty();
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addLayer(PhaseLayer layer) {
    layers.add(layer);
  }

  void removeLayer(PhaseLayer layer) {
    layers.remove(layer);
  }

  @Override
  public String name() {
    return "portrait";
  }

  @Override
  public String description() {
    return "Phase space in layers: attractors, the trapping region of the proof, cycles and more";
  }

  @Override
  public Class<MapStudy> subjectType() {
    return MapStudy.class;
  }

  @Override
  public List<Option<?>> options() {
    return declared().all();
  }

  @Override
  public JFreeChart chart(MapStudy study) {
    return chart(study, Options.NONE);
  }

  @Override
  public JFreeChart chart(MapStudy study, Options options) {
    Scene scene = Scene.of(study.problem(), options);
    PortraitOptions declared = declared();
    List<String> shown = options.get(declared.layers());
    return new Portrait(study.problem(), scene, findings(study, scene.variables()), options)
        .chart(shown, declared.chosen(options), true);
  }

  /** The attractors and the user's orbits alone. */
  @Override
  public Optional<JFreeChart> preview(MapStudy study, Options options) {
    Problem problem = study.problem();
    Scene scene = Scene.of(problem, options);
    List<OrbitSketch> orbits =
        OrbitSketches.QUICK.of(
            problem.family(), problem.box(), OrbitSketches.given(study), scene.variables());
    return Optional.of(
        new Portrait(
                problem,
                scene,
                PhaseFindings.estimate(orbits, "The proof is still to come."),
                options)
            .chart(List.of(PortraitOptions.ATTRACTOR), List.of(), false));
  }

  private PhaseFindings findings(MapStudy study, List<Integer> variables) {
    PhaseFindings findings =
        known
            .filter(last -> last.study().equals(study) && last.variables().equals(variables))
            .map(Known::findings)
            .orElseGet(
                () -> PhaseFindings.of(study, variables, prover, explainers.all(), sketchers));
    known = Optional.of(new Known(study, variables, findings));
    return findings;
  }

  /** Layers over the attractor come first, and those behind it last. */
  private PortraitOptions declared() {
    return new PortraitOptions(
        layers.all().stream().sorted(Comparator.comparing(PhaseLayer::isBackground)).toList());
  }
}
