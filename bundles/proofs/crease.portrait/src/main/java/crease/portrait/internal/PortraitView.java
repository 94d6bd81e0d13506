package crease.portrait.internal;

import crease.base.Catalog;
import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.charts.View;
import crease.exact.Rational;
import crease.figure.MapStudy;
import crease.model.PiecewiseMap;
import crease.orbits.Frame;
import crease.portrait.MethodSketcher;
import crease.proof.Explainer;
import crease.proof.Explanation;
import crease.proof.ProofResult;
import crease.proof.Prover;
import crease.proof.Reasons;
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

/** The phase plane in the map's own coordinates: the trapping region, and where orbits go. */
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
  public JFreeChart chart(MapStudy study) {
    PiecewiseMap map = study.map();
    ProofResult result = study.proof(prover);
    Optional<MethodSketcher> sketcher = sketcherOf(result);
    Optional<MethodSketcher.Sketch> trap = sketcher.flatMap(one -> one.sketch(study));
    CellSketch cells = CellSketch.of(result);
    Reasons reasons =
        Reasons.of(result, explainers.all(), study.options(), Explainer.Effort.THOROUGH);
    List<Explanation.Mark> marks =
        reasons.explanations().stream().flatMap(found -> found.marks().stream()).toList();

    List<Point2D> starts = new ArrayList<>(PhasePlane.round(study.options().starts()));
    starts.addAll(cells.starts());
    trap.ifPresent(sketch -> starts.addAll(sketch.starts()));
    List<OrbitSketch> orbits = OrbitSketch.of(map, starts);

    boolean provedByCells = cells.gauge().isPresent();
    List<Point2D> extent = new ArrayList<>(provedByCells ? cells.extent() : List.of());
    orbits.forEach(orbit -> extent.addAll(orbit.points()));
    marks.forEach(mark -> extent.addAll(PhasePlane.round(mark.points())));
    trap.ifPresent(sketch -> extent.addAll(sketch.extent()));
    PhasePlane plane = PhasePlane.around(extent, Frame.fittedTo(map));

    Drawing drawing = new Drawing();
    trap.ifPresent(sketch -> sketch.drawShapes(drawing));
    if (provedByCells) {
      drawing.regions("cells of the proof", cells.bodies(), Palette.LIGHT_GREY, Palette.GREY);
    }
    plane.drawAxis(drawing);
    plane.drawBorders(drawing, map);
    boolean mayAttract = mayAttract(map) && !reasons.fields().containsKey(DOES_NOT_ATTRACT);
    drawAttractors(
        drawing,
        plane,
        mayAttract,
        orbits.stream().filter(orbit -> !isMarked(orbit, marks, plane)).toList(),
        marks);
    trap.ifPresent(sketch -> sketch.points().forEach(drawing::point));
    return HouseStyle.chart(
        plane.plot(drawing),
        "Phase portrait",
        List.of(Captions.map(study.problem()), caption(reasons, marks, sketcher.isPresent())));
  }

  private Optional<MethodSketcher> sketcherOf(ProofResult result) {
    return sketchers.stream()
        .filter(
            one ->
                result.told().stream().allMatch(attempt -> attempt.method().equals(one.method())))
        .findFirst();
  }

  private static boolean isMarked(
      OrbitSketch orbit, List<Explanation.Mark> marks, PhasePlane plane) {
    return marks.stream().anyMatch(mark -> orbit.isCycle(PhasePlane.round(mark.points()), plane));
  }

  /** Draws the estimated orbits in the first colours, and the explainers' marks on top of them. */
  private static void drawAttractors(
      Drawing drawing,
      PhasePlane plane,
      boolean mayAttract,
      List<OrbitSketch> orbits,
      List<Explanation.Mark> marks) {
    int count = orbits.size() + marks.size();
    for (int i = 0; i < orbits.size(); i++) {
      orbits.get(i).draw(drawing, plane, mayAttract, Palette.series(i, count));
    }
    for (int i = 0; i < marks.size(); i++) {
      Explanation.Mark mark = marks.get(i);
      drawing.discs(
          HouseStyle.literal(mark.name()),
          PhasePlane.round(mark.points()),
          Palette.series(orbits.size() + i, count));
    }
  }

  private static String caption(Reasons reasons, List<Explanation.Mark> marks, boolean sketched) {
    ProofResult result = reasons.result();
    String mark = marks.isEmpty() ? "" : HouseStyle.literal(marks.get(0).name());
    if (result.proof().isPresent()) {
      return Captions.verdict(result) + (marks.isEmpty() ? "" : " Beside it: " + mark + ".");
    }
    if (!marks.isEmpty()) {
      return "Undecided. Found instead: " + mark + ".";
    }
    return reasons.explanations().isEmpty() || sketched
        ? Captions.verdict(result)
        : "Undecided: " + Captions.typeset(reasons.explanations().get(0).summary()) + ".";
  }

  /**
   * False if all pieces have the same determinant, 1 or -1: such a map preserves area. With both
   * signs it folds the plane, and may have an attractor.
   */
  static boolean mayAttract(PiecewiseMap map) {
    List<Rational> determinants =
        map.pieces().stream().map(piece -> piece.map().linear().determinant()).distinct().toList();
    return determinants.size() > 1 || !determinants.get(0).abs().equals(Rational.ONE);
  }
}
