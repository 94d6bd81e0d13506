package crease.portrait.internal;

import crease.certificate.polytope.Piece;
import crease.certificate.polytope.PolytopeCertificate;
import crease.certificate.polytope.Sizes;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * Sketches the cells of a certificate of polytopes, in the map's own coordinates.
 *
 * @param variables the names of all the variables
 * @param shown the places of the one or two that are drawn, in ascending order
 */
record PolytopeCells(PolytopeCertificate certificate, List<String> variables, List<Integer> shown) {
  /** Only cells that give a proof are said to grow, and have cones. */
  CellSketch sketch(boolean proved) {
    PieceLegend legend = new PieceLegend(certificate, variables);
    List<CellSketch.Body> bodies = new ArrayList<>();
    for (int cell = 0; cell < certificate.cells().size(); cell++) {
      int piece = certificate.cells().get(cell).piece();
      bodies.add(
          new CellSketch.Body(
              legend.place(piece),
              outline(cell),
              proved ? cone(cell) : Optional.empty(),
              graph(certificate.pieces().get(piece))));
    }
    double[] start = certificate.starts().get(0).doubles();
    Arrays.setAll(start, a -> own(a, start[a]));
    return new CellSketch(
        legend.entries(), bodies, Optional.of(growth()).filter(any -> proved), List.of(start));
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

  private List<Point2D> outline(int cell) {
    return Projection.of(certificate.inequalities(cell), certificate.dimension(), shown).stream()
        .<Point2D>map(
            u ->
                new Point2D.Double(
                    own(shown.get(0), u.getX()),
                    shown.size() > 1 ? own(shown.get(1), u.getY()) : 0))
        .toList();
  }

  /** Only in the plane: in a larger space, the projection of a cone is as a rule everything. */
  private Optional<Cone> cone(int cell) {
    Sizes sizes = certificate.sizes();
    if (certificate.dimension() != 2 || sizes.order() > 1) {
      return Optional.empty();
    }
    double[] first = sizes.forms().get(cell).get(0).doubles();
    double[] second = sizes.forms().get(cell).get(1).doubles();
    return Cone.ofForm(first[0], first[1], second[1])
        .map(cone -> cone.stretched(radius(0), radius(1)));
  }

  private DoubleUnaryOperator graph(Piece piece) {
    double[] row = piece.map().get(0).doubles();
    return x -> own(0, row[0] * (x - own(0, 0)) / radius(0) + row[row.length - 1]);
  }

  /** The value of a variable whose coordinate in the cube is u. */
  private double own(int variable, double u) {
    return certificate.chart().bounds().get(variable).middle().toDouble() + radius(variable) * u;
  }

  private double radius(int variable) {
    return certificate.chart().bounds().get(variable).width().toDouble() / 2;
  }
}
