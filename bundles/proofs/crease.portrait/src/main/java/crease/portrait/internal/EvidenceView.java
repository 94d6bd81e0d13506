package crease.portrait.internal;

import crease.base.BadInputException;
import crease.certificate.Certificate;
import crease.charts.Captions;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.LineGraph;
import crease.charts.PhasePlane;
import crease.charts.View;
import crease.figure.Evidence;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.formula.Equations;
import java.awt.Color;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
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
    List<String> variables = variables(certificate);
    CellSketch cells = CellSketch.of(certificate);
    PhasePlane plane = PhasePlane.around(cells.extent());
    Drawing drawing = new Drawing();
    XYPlot plot;
    if (variables.size() == 1) {
      cells = cells.asIntervals(plane.xs());
      cells.drawBodies(drawing);
      LineGraph.drawDiagonal(drawing, plane.xs());
      drawing.curves("graph of the map", cells.graph(), Color.BLACK, HouseStyle.line(0.8));
      plot = LineGraph.plot(drawing, variables.get(0), plane.xs());
    } else {
      plane.drawAxis(drawing);
      cells.drawBodies(drawing);
      cells.drawCones(drawing, plane);
      plot = plane.plot(drawing, variables);
    }
    String map = Captions.map(certificate.family(), new ParameterBox(certificate.parameters()));
    return HouseStyle.chart(plot, cells.title(), List.of(map, HouseStyle.literal(evidence.note())));
  }

  /** Those of its formulas. A certificate is drawn even if they are faulty. */
  private static List<String> variables(Certificate certificate) {
    try {
      return certificate
          .formulas()
          .map(text -> Equations.parse(text).variables())
          .orElse(MapFamily.PLANAR_VARIABLES);
    } catch (BadInputException faulty) {
      return MapFamily.PLANAR_VARIABLES;
    }
  }
}
