package crease.portrait.internal;

import crease.certificate.Certificate;
import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.charts.View;
import crease.exact.ConvexPolygon;
import crease.options.Options;
import crease.portrait.internal.RepaidCut.Stage;
import crease.proof.Problem;
import crease.proof.Prover;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Condition 5: one {@link RepaidCut} in the trap, with the size of what is kept at each step. */
@Component(service = View.class)
public final class CutView extends ConditionView {
  /** Of a longer story, only the first step and the last are labelled. */
  private static final int MOST_LABELS = 8;

  private static final int DIGITS = 3;

  @Activate
  public CutView(@Reference Prover prover) {
    super(prover);
  }

  @Override
  public String name() {
    return "cut";
  }

  @Override
  public String description() {
    return "A small set in the plane that a border cuts, followed until it has regained its size";
  }

  @Override
  JFreeChart chart(Problem problem, Certificate certificate, Options options) {
    CellSketch cells = PolygonCells.of(certificate, 2);
    Scene scene = Scene.of(problem, Options.NONE);
    PhasePlane plane = scene.around(cells.extent());
    Drawing drawing = scene.drawing();
    drawing.regions("trap", cells.outlines(), Palette.LIGHT_GREY, Palette.LIGHT_GREY);
    scene.drawMap(drawing, plane);
    Optional<List<Stage>> stages = RepaidCut.slowest(certificate).map(RepaidCut::stages);
    stages.ifPresent(found -> draw(drawing, found));
    String example =
        "An example%s. Sizes are those of the certificate, and the set had size 1."
            .formatted(problem.box().isSingle() ? "" : ", with one map for each piece");
    return HouseStyle.chart(
        scene.plot(drawing, plane),
        stages.map(CutView::title).orElse("No example of a cut was found"),
        List.of(
            Captions.map(problem),
            stages.isPresent() ? example : "The proof of chaos does not depend on one."));
  }

  private static String title(List<Stage> stages) {
    int steps = stages.size() - 1;
    return "A cut that is repaid in " + (steps == 1 ? "1 step" : steps + " steps");
  }

  private static void draw(Drawing drawing, List<Stage> stages) {
    draw(
        drawing,
        "part that is dropped",
        stages.stream().filter(Stage::isCut).map(Stage::whole),
        Palette.VERMILION);
    draw(drawing, "part that is kept", stages.stream().map(Stage::kept), Palette.BLUE);
    for (int step = 0; step < stages.size(); step++) {
      if (stages.size() <= MOST_LABELS || step == 0 || step == stages.size() - 1) {
        Stage stage = stages.get(step);
        RoundingMode awayFromOne =
            step == stages.size() - 1 ? RoundingMode.CEILING : RoundingMode.FLOOR;
        String size = stage.size().round(DIGITS, awayFromOne).stripTrailingZeros().toPlainString();
        drawing.point(
            "step %s: size %s".formatted(step, size),
            PhasePlane.centre(PhasePlane.round(stage.kept())));
      }
    }
  }

  private static void draw(Drawing drawing, String name, Stream<ConvexPolygon> sets, Color color) {
    List<List<Point2D>> shapes = sets.map(PhasePlane::round).toList();
    if (shapes.stream().allMatch(shape -> shape.size() <= 2)) {
      drawing.curves(name, shapes, color, HouseStyle.line(2.5));
    } else {
      drawing.regions(name, shapes, Palette.tint(color), color);
    }
  }
}
