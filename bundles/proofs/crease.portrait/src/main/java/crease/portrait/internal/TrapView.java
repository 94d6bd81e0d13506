package crease.portrait.internal;

import crease.certificate.Certificate;
import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.PhasePlane;
import crease.charts.View;
import crease.options.Options;
import crease.proof.Problem;
import crease.proof.Prover;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Condition 3: the cells of a certificate, with their images inside them. */
@Component(service = View.class)
public final class TrapView extends ConditionView {
  @Activate
  public TrapView(@Reference Prover prover) {
    super(prover);
  }

  @Override
  public String name() {
    return "trap";
  }

  @Override
  public String description() {
    return "The trapping region of a certificate in the plane, with its image inside it";
  }

  @Override
  JFreeChart chart(Problem problem, Certificate certificate, Options options) {
    CellSketch cells = PolygonCells.of(certificate, 2);
    Scene scene = Scene.of(problem, Options.NONE);
    PhasePlane plane = scene.around(cells.extent());
    Drawing drawing = scene.drawing();
    cells.drawBodies(drawing);
    cells.drawImages(
        drawing,
        certificate.cells().stream()
            .map(cell -> PhasePlane.round(PolygonCells.image(certificate, cell)))
            .toList());
    scene.drawMap(drawing, plane);
    String note =
        problem.box().isSingle()
            ? "Each image lies strictly inside the cells."
            : "Each image is the hull of those under all the maps, and lies strictly inside the cells.";
    return HouseStyle.chart(
        scene.plot(drawing, plane),
        "A trap of " + cells.count() + ", and its image",
        List.of(Captions.map(problem), note));
  }
}
