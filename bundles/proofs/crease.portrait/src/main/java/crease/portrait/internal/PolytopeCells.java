package crease.portrait.internal;

import crease.certificate.polytope.Piece;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.Row;
import crease.certificate.polytope.Sizes;
import crease.exact.Rational;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Sketches the cells of a certificate of polytopes, in the map's own coordinates, or in the
 * magnified ones of a chart that has a collision. A cell that moves with the parameters is drawn
 * wherever it may be.
 *
 * @param variables the names of all the variables
 * @param shown the places of the one or two that are drawn, in ascending order
 */
record PolytopeCells(PolytopeCertificate certificate, List<String> variables, List<Integer> shown) {
  /** Only cells that give a proof are said to grow, and have cones. */
  CellSketch sketch(boolean proved) {
    PieceLegend legend = new PieceLegend(certificate, variables);
    List<Row> outward = certificate.chart().outward();
    List<CellSketch.Body> bodies = new ArrayList<>();
    for (int cell = 0; cell < certificate.cells().size(); cell++) {
      bodies.add(
          new CellSketch.Body(
              legend.place(certificate.cells().get(cell).piece()),
              outline(cell, outward),
              proved ? cone(cell, outward) : Optional.empty(),
              certificate.dimension() == 1 ? graph(cell, outward.get(0)) : List.of()));
    }
    return new CellSketch(
        legend.entries(),
        bodies,
        Optional.of(growth()).filter(any -> proved),
        List.of(start(outward)),
        certificate.chart().carried());
  }

  /** The mean of the starts at the corners of the box lies in the first cell at its centre. */
  private double[] start(List<Row> outward) {
    List<Row> starts = certificate.starts();
    Row mean = starts.stream().reduce(Row::plus).orElseThrow().times(Rational.of(1, starts.size()));
    return outward.stream().mapToDouble(variable -> variable.at(mean).toDouble()).toArray();
  }

  private String growth() {
    int dimension = certificate.dimension();
    int expanding = certificate.sizes().expanding();
    int order = certificate.sizes().order();
    if (dimension == 1 || order > 1) {
      return CellSketch.volumesGrow(order);
    }
    if (expanding == dimension) {
      return "in which every direction grows";
    }
    if (dimension == 2) {
      return CellSketch.WITH_CONES;
    }
    return "in which " + (expanding == 1 ? "one direction grows" : expanding + " directions grow");
  }

  private List<Point2D> outline(int cell, List<Row> outward) {
    return Projection.of(
        certificate.inequalities(cell),
        certificate.chart().coordinates(),
        shown.stream().map(outward::get).toList());
  }

  /** Only in the plane: in a larger space, the projection of a cone is as a rule everything. */
  private Optional<Cone> cone(int cell, List<Row> outward) {
    Sizes sizes = certificate.sizes();
    if (certificate.dimension() != 2 || sizes.order() > 1) {
      return Optional.empty();
    }
    double[] first = sizes.forms().get(cell).get(0).doubles();
    double[] second = sizes.forms().get(cell).get(1).doubles();
    return Cone.ofForm(first[0], first[1], second[1])
        .map(cone -> cone.image(outward.get(0).doubles(), outward.get(1).doubles()));
  }

  /** All the pairs of a value in a cell of the line and a next value that its piece allows. */
  private List<Point2D> graph(int cell, Row variable) {
    Piece.Lift lift = certificate.pieces().get(certificate.cells().get(cell).piece()).lift();
    List<Row> inequalities = new ArrayList<>(lift.limits());
    certificate.inequalities(cell).forEach(row -> inequalities.add(row.lifted(lift.dimension())));
    Row next = lift.map().get(0).times(variable.get(0)).plus(variable.get(1));
    return Projection.of(inequalities, lift.dimension(), List.of(variable, next));
  }
}
