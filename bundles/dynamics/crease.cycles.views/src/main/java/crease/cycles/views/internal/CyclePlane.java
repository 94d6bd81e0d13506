package crease.cycles.views.internal;

import crease.charts.Drawing;
import crease.charts.LineGraph;
import crease.charts.PhasePlane;
import crease.cycles.PeriodicOrbit;
import crease.exact.AffineMap;
import crease.exact.Rational;
import crease.figure.Axes;
import crease.figure.Section;
import crease.model.MapFamily;
import crease.model.ParameterBox;
import crease.model.PiecewiseMap;
import crease.model.formula.Equations;
import crease.orbits.Frame;
import crease.orbits.NumericMap;
import crease.orbits.Units;
import crease.proof.Problem;
import java.awt.geom.Point2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jfree.chart.plot.XYPlot;

/**
 * The plane in which cycles are drawn: that of two variables or, for a map of the line, that of a
 * value and the next.
 *
 * @param axes the places of the variables that are shown
 */
record CyclePlane(MapFamily family, ParameterBox point, List<Integer> axes) {
  CyclePlane(Problem problem, Axes axes) {
    this(problem.family(), problem.box(), axes.plane(problem.family().variables()));
  }

  List<Point2D> points(List<PeriodicOrbit> cycles) {
    List<Point2D> points = new ArrayList<>();
    for (PeriodicOrbit cycle : cycles) {
      List<List<Rational>> all = cycle.coordinates();
      for (int i = 0; i < all.size(); i++) {
        Rational up =
            axes.size() == 1 ? all.get((i + 1) % all.size()).get(0) : all.get(i).get(axes.get(1));
        points.add(new Point2D.Double(all.get(i).get(axes.get(0)).toDouble(), up.toDouble()));
      }
    }
    return points;
  }

  /** A plot about some points, with the map's graph or borders under what {@code cycles} draws. */
  XYPlot plot(List<Point2D> extent, Consumer<Drawing> cycles) {
    List<String> names = axes.stream().map(family.variables()::get).toList();
    Optional<PiecewiseMap> exact = family.exactPlane(point).filter(map -> axes.get(0) == 0);
    PhasePlane plane = around(extent, exact.map(Frame::fittedTo).orElseGet(this::units));
    Drawing drawing = new Drawing();
    if (axes.size() == 1) {
      new LineGraph(family, point).draw(drawing, plane.xs());
      cycles.accept(drawing);
      return LineGraph.plot(drawing, names.get(0), plane.xs());
    }
    plane.drawAxis(drawing);
    if (exact.isPresent()) {
      plane.drawBorders(drawing, exact.get());
    } else if (family.variables().size() == 2) {
      plane.drawBorders(drawing, family, point, new Section(axes, Section.PLANE.through()));
    }
    cycles.accept(drawing);
    return plane.plot(drawing, names);
  }

  /** The origin is shown too, unless the map is nonlinear, and so may act far from it. */
  private PhasePlane around(List<Point2D> extent, AffineMap frame) {
    return extent.isEmpty() || family.equations().map(Equations::isPiecewiseLinear).orElse(true)
        ? PhasePlane.around(extent, frame)
        : PhasePlane.around(extent, frame.linear().a().toDouble(), frame.linear().d().toDouble());
  }

  /** Takes the unit square to a rectangle of the place and size that are natural to the map. */
  private AffineMap units() {
    Units units = NumericMap.of(family, point).units();
    int across = axes.get(0);
    int up = axes.get(axes.size() - 1);
    return AffineMap.of(
        exactly(units.unit(across)),
        Rational.ZERO,
        exactly(units.origin(across)),
        Rational.ZERO,
        exactly(units.unit(up)),
        exactly(units.origin(up)));
  }

  private static Rational exactly(double value) {
    return Rational.of(BigDecimal.valueOf(value));
  }
}
