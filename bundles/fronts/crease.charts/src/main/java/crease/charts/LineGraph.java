package crease.charts;

import crease.base.BadInputException;
import crease.charts.internal.branches.Branches;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;

/**
 * The graph of a map of one variable: the next value against the present one. Not for several
 * threads at once.
 */
public final class LineGraph {
  private static final int SAMPLES = 1500;

  private final Branches branches;

  /**
   * The graph of a family's map at the centre of a box.
   *
   * @throws BadInputException if the family has several variables
   */
  public LineGraph(MapFamily family, ParameterBox box) {
    if (family.variables().size() != 1) {
      throw new BadInputException(
          "only a map of one variable has a graph and a cobweb, and %s has %s; try 'portrait'"
              .formatted(family.name(), family.variables().size()));
    }
    branches = new Branches(family.equations().orElseThrow(), box, true);
  }

  /** The point of the graph above x, if the map has a value there that can be drawn. */
  public Optional<Point2D> above(double x) {
    return branches
        .image(x)
        .filter(image -> Math.abs(image[0]) < PhasePlane.FARTHEST)
        .map(image -> new Point2D.Double(x, image[0]));
  }

  /** The graph over a range, as one curve for each branch: jumps and poles are not joined. */
  public List<List<Point2D>> curves(Range xs) {
    List<List<Point2D>> curves = new ArrayList<>();
    List<Point2D> curve = new ArrayList<>();
    double last = xs.getLowerBound();
    for (int i = 0; i <= SAMPLES; i++) {
      double x = xs.getLowerBound() + xs.getLength() * ((double) i / SAMPLES);
      for (Branches.Change change : Branches.changes(branches::at, last, x)) {
        above(change.from()).ifPresent(curve::add);
        curves.add(curve);
        curve = new ArrayList<>();
        above(change.to()).ifPresent(curve::add);
      }
      if (!curve.isEmpty() && branches.at(curve.get(0).getX()) != branches.at(x)) {
        // There are more branches between two samples than were located.
        curves.add(curve);
        curve = new ArrayList<>();
      }
      above(x).ifPresent(curve::add);
      last = x;
    }
    curves.add(curve);
    return curves.stream().filter(one -> one.size() > 1).toList();
  }

  /** Draws the diagonal, and the graph above it. */
  public void draw(Drawing drawing, Range xs) {
    drawDiagonal(drawing, xs);
    drawing.curves("graph of the map", curves(xs), Color.BLACK, HouseStyle.line(0.8));
  }

  /** Draws the line on which the next value is the present one. */
  public static void drawDiagonal(Drawing drawing, Range xs) {
    List<Point2D> ends =
        List.of(
            new Point2D.Double(xs.getLowerBound(), xs.getLowerBound()),
            new Point2D.Double(xs.getUpperBound(), xs.getUpperBound()));
    drawing.curves("diagonal", List.of(ends), Palette.DARK_GREY, HouseStyle.line(0.5, 3, 2));
  }

  /** From each value on the diagonal, up or down to the graph, and across to the next. */
  public static List<Point2D> cobweb(List<Double> values) {
    List<Point2D> corners = new ArrayList<>();
    for (int n = 0; n < values.size(); n++) {
      if (n > 0) {
        corners.add(new Point2D.Double(values.get(n - 1), values.get(n)));
      }
      corners.add(new Point2D.Double(values.get(n), values.get(n)));
    }
    return corners;
  }

  /** A plot of a drawing, with a variable across and its next value up, both over one range. */
  public static XYPlot plot(Drawing drawing, String variable, Range xs) {
    String label = Captions.variable(variable);
    return drawing.plot(HouseStyle.axis(label, xs), HouseStyle.axis("next " + label, xs));
  }
}
