package crease.portrait.internal;

import crease.certificate.Certificate;
import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.PhasePlane;
import crease.charts.View;
import crease.figure.Evidence;
import crease.model.ParameterBox;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.osgi.service.component.annotations.Component;

/** The cells and cones of a saved certificate, from nothing but the certificate. */
@Component(property = "crease.subject=Evidence")
public final class EvidenceView implements View<Evidence> {
  @Override
  public String name() {
    return "certificate";
  }

  @Override
  public String description() {
    return "The cells and cones of a saved certificate";
  }

  @Override
  public Class<Evidence> subjectType() {
    return Evidence.class;
  }

  @Override
  public JFreeChart chart(Evidence evidence) {
    Certificate certificate = evidence.certificate();
    CellSketch cells = CellSketch.of(certificate);
    PhasePlane plane = PhasePlane.around(cells.extent());
    Drawing drawing = new Drawing();
    plane.drawAxis(drawing);
    cells.drawBodies(drawing);
    cells.drawCones(drawing, plane);
    String map = Captions.map(certificate.family(), new ParameterBox(certificate.parameters()));
    return HouseStyle.chart(
        plane.plot(drawing), cells.title(), List.of(map, HouseStyle.literal(evidence.note())));
  }
}
