package crease.portrait.internal;

import crease.base.BadInputException;
import crease.certificate.polytope.Collision;
import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.LineGraph;
import crease.charts.PhasePlane;
import crease.model.formula.Equations;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;

/** The picture of a saved certificate of any format, from nothing but the certificate. */
final class CertificateChart {
  /** The name of its views. */
  static final String NAME = "certificate";

  private CertificateChart() {}

  /** The variables of its formulas. A certificate is drawn even if those are faulty. */
  static Optional<List<String>> variables(Optional<String> formulas) {
    try {
      return formulas.map(text -> Equations.parse(text).variables());
    } catch (BadInputException faulty) {
      return Optional.empty();
    }
  }

  /**
   * Draws cells in the first two variables.
   *
   * @param collision the one about which the cells are magnified, if they are
   * @param map markup that names the maps
   * @param check plain text that gives the result of the check
   */
  static JFreeChart of(
      CellSketch cells,
      List<String> variables,
      Optional<Collision> collision,
      String map,
      String check) {
    PhasePlane plane = PhasePlane.around(cells.extent());
    Drawing drawing = new Drawing();
    XYPlot plot;
    if (variables.size() == 1) {
      cells.asIntervals(plane.xs()).drawBodies(drawing);
      LineGraph.drawDiagonal(drawing, plane.xs());
      cells.drawGraph(drawing);
      plot = LineGraph.plot(drawing, variables.get(0), plane.xs());
    } else {
      plane.drawAxis(drawing);
      cells.drawBodies(drawing);
      cells.drawEdges(drawing);
      cells.drawCones(drawing, plane);
      plot = plane.plot(drawing, variables);
    }
    List<String> notes = new ArrayList<>(List.of(map, HouseStyle.literal(check)));
    Notes.projection(variables.size(), true).ifPresent(notes::add);
    Notes.moving(cells).ifPresent(notes::add);
    collision.ifPresent(
        at -> {
          Magnification magnification = new Magnification(at, variables);
          magnification.label(plot);
          notes.add(magnification.note());
        });
    return HouseStyle.chart(plot, cells.title(), notes);
  }
}
