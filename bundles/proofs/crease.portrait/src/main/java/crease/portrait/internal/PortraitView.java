package crease.portrait.internal;

import crease.base.BadInputException;
import crease.base.Catalog;
import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.charts.View;
import crease.exact.Rational;
import crease.figure.MapStudy;
import crease.options.Option;
import crease.options.Options;
import crease.portrait.MethodSketcher;
import crease.proof.Explainer;
import crease.proof.Explanation;
import crease.proof.Problem;
import crease.proof.ProofResult;
import crease.proof.Prover;
import crease.proof.Reasons;
import crease.proof.Verdict;
import java.awt.geom.Point2D;
import java.util.ArrayList;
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
  /** The result field of an invariant set that is no attractor. */
  private static final String DOES_NOT_ATTRACT = "doesNotAttract";

  private final Prover prover;
  private final Catalog<Explainer> explainers = new Catalog<>("explainer");

  private final List<MethodSketcher> sketchers = new CopyOnWriteArrayList<>();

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
  }

  public void removeSketcher(MethodSketcher sketcher) {
    sketchers.remove(sketcher);
  }

  @Override
  public String name() {
    return "portrait";
  }

  @Override
  public String description() {
    return "The phase plane: the trapping region of the proof, stable cycles and other attractors";
  }

  @Override
  public Class<MapStudy> subjectType() {
    return MapStudy.class;
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Scene.AXES);
  }

  @Override
  public JFreeChart chart(MapStudy study) {
    return chart(study, Options.NONE);
  }

  @Override
  public JFreeChart chart(MapStudy study, Options options) {
    Problem problem = study.problem();
    Scene scene = Scene.of(problem, options);
    ProofResult result;
    try {
      result = study.proof(prover);
    } catch (BadInputException refusal) {
      return estimate(study, scene, whyNoPieces(problem).orElseThrow(() -> refusal));
    }
    return withProof(study, scene, result);
  }

  /** Tells a map that proofs cannot take from options that they cannot. */
  private static Optional<String> whyNoPieces(Problem problem) {
    try {
      Problem.enclosed(problem.family(), problem.box());
      return Optional.empty();
    } catch (BadInputException noPieces) {
      return Optional.of(String.valueOf(noPieces.getMessage()));
    }
  }

  /** The orbits alone, of a map that no proof can take. */
  private static JFreeChart estimate(MapStudy study, Scene scene, String why) {
    List<OrbitSketch> orbits = orbits(study, scene, List.of());
    PhasePlane plane =
        scene.around(orbits.stream().flatMap(orbit -> orbit.points().stream()).toList());
    Drawing drawing = scene.drawing();
    plane.drawAxis(drawing);
    scene.drawMap(drawing, plane);
    drawAttractors(drawing, scene, plane, true, orbits, List.of());
    return HouseStyle.chart(
        scene.plot(drawing, plane),
        "Phase portrait (estimate)",
        Notes.of(
            study.problem(),
            "No proof was tried: " + HouseStyle.literal(why.split("[;\n]", 2)[0]) + ".",
            Optional.empty()));
  }

  private JFreeChart withProof(MapStudy study, Scene scene, ProofResult result) {
    int dimension = study.problem().family().variables().size();
    Optional<MethodSketcher> sketcher =
        sketcherOf(result).filter(any -> dimension == 2 && study.problem().box().isSingle());
    Optional<MethodSketcher.Sketch> trap = sketcher.flatMap(one -> one.sketch(study));
    CellSketch cells = CellSketch.of(result, scene.variables());
    Reasons reasons =
        Reasons.of(result, explainers.all(), study.options(), Explainer.Effort.THOROUGH);
    List<Explanation.Mark> marks =
        reasons.explanations().stream().flatMap(found -> found.marks().stream()).toList();

    List<double[]> starts = new ArrayList<>(cells.starts());
    trap.ifPresent(sketch -> starts.addAll(OrbitSketches.hints(sketch.starts(), dimension)));
    List<OrbitSketch> orbits = orbits(study, scene, starts);

    boolean provedByCells = cells.growth().isPresent();
    List<Point2D> extent = new ArrayList<>(provedByCells ? cells.extent() : List.of());
    orbits.forEach(orbit -> extent.addAll(orbit.points()));
    marks.forEach(mark -> extent.addAll(seen(mark, scene)));
    trap.ifPresent(sketch -> extent.addAll(sketch.extent()));
    PhasePlane plane = scene.around(extent);

    Drawing drawing = scene.drawing();
    trap.ifPresent(sketch -> sketch.drawShapes(drawing));
    if (provedByCells) {
      drawing.regions(
          "cells of the proof",
          scene.place(cells, plane).outlines(),
          Palette.LIGHT_GREY,
          Palette.GREY);
    }
    plane.drawAxis(drawing);
    scene.drawMap(drawing, plane);
    drawAttractors(
        drawing,
        scene,
        plane,
        !reasons.fields().containsKey(DOES_NOT_ATTRACT),
        orbits.stream().filter(orbit -> !isMarked(orbit, marks, scene, plane)).toList(),
        marks);
    trap.ifPresent(sketch -> sketch.points().forEach(drawing::point));
    return HouseStyle.chart(
        scene.plot(drawing, plane),
        "Phase portrait",
        Notes.of(
            study.problem(),
            caption(reasons, marks, sketcher.isPresent()),
            Optional.of(cells).filter(any -> provedByCells)));
  }

  /** The orbits from the user's starts, from those of a proof, and from the finder's own. */
  private static List<OrbitSketch> orbits(MapStudy study, Scene scene, List<double[]> ofProof) {
    List<double[]> hints = new ArrayList<>(OrbitSketches.given(study));
    hints.addAll(ofProof);
    return OrbitSketches.of(
        study.problem().family(), study.problem().box(), hints, scene.variables());
  }

  /** The points of a mark in the variables that are drawn; none if it lacks those. */
  private static List<Point2D> seen(Explanation.Mark mark, Scene scene) {
    return mark.coordinates().stream()
        .filter(z -> scene.variables().stream().allMatch(place -> place < z.size()))
        .map(z -> z.stream().mapToDouble(Rational::toDouble).toArray())
        .map(z -> Projection.point(z, scene.variables()))
        .toList();
  }

  private Optional<MethodSketcher> sketcherOf(ProofResult result) {
    return sketchers.stream()
        .filter(
            one ->
                result.told().stream().allMatch(attempt -> attempt.method().equals(one.method())))
        .findFirst();
  }

  private static boolean isMarked(
      OrbitSketch orbit, List<Explanation.Mark> marks, Scene scene, PhasePlane plane) {
    return marks.stream().anyMatch(mark -> orbit.isCycle(seen(mark, scene), plane));
  }

  /** Draws the estimated orbits in the first colours, and the explainers' marks on top of them. */
  private static void drawAttractors(
      Drawing drawing,
      Scene scene,
      PhasePlane plane,
      boolean mayAttract,
      List<OrbitSketch> orbits,
      List<Explanation.Mark> marks) {
    int count = orbits.size() + marks.size();
    for (int i = 0; i < orbits.size(); i++) {
      orbits.get(i).draw(drawing, scene, plane, mayAttract, Palette.series(i, count));
    }
    for (int i = 0; i < marks.size(); i++) {
      Explanation.Mark mark = marks.get(i);
      drawing.discs(
          HouseStyle.literal(mark.name()),
          scene.place(seen(mark, scene)),
          Palette.series(orbits.size() + i, count));
    }
  }

  private static String caption(Reasons reasons, List<Explanation.Mark> marks, boolean sketched) {
    ProofResult result = reasons.result();
    String where = result.problem().box().isSingle() ? "" : "at the centre of the box, ";
    String mark = marks.isEmpty() ? "" : where + HouseStyle.literal(marks.get(0).name());
    if (result.proof().isPresent()) {
      return Notes.verdict(result) + (marks.isEmpty() ? "" : " Beside it: " + mark + ".");
    }
    if (!marks.isEmpty()) {
      return "Undecided. Found instead: " + mark + ".";
    }
    return reasons.explanations().isEmpty()
            || sketched
            || result.verdict() == Verdict.NOT_APPLICABLE
        ? Notes.verdict(result)
        : "Undecided: " + where + Captions.typeset(reasons.explanations().get(0).summary()) + ".";
  }
}
