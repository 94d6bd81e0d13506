package crease.portrait.internal;

import crease.charts.Drawing;
import crease.charts.PhasePlane;
import crease.figure.Extent;
import crease.model.MapFamily;
import crease.orbits.Frame;
import crease.orbits.NumericMap;
import crease.orbits.Units;
import crease.proof.Problem;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;
import org.jfree.chart.plot.XYPlot;

/**
 * The phase plane, or the projection of a larger space on two of its variables.
 *
 * @param axes the places of the variables across and up
 */
record PlaneScene(Problem problem, List<Integer> axes) implements Scene {
  @Override
  public List<Integer> variables() {
    return axes.stream().sorted().toList();
  }

  @Override
  public PhasePlane around(List<Point2D> extent) {
    MapFamily family = problem.family();
    if (family.equations().isEmpty()) {
      return PhasePlane.around(extent, Frame.fittedTo(family.sketch(problem.box().centre())));
    }
    Units units = NumericMap.of(family, problem.box().centre()).units();
    return PhasePlane.around(
        extent, units.unit(variables().get(0)), units.unit(variables().get(1)));
  }

  @Override
  public PhasePlane within(Extent window, PhasePlane whole) {
    return axes.equals(variables()) ? whole.showing(window) : turned(turned(whole).showing(window));
  }

  private static PhasePlane turned(PhasePlane plane) {
    return new PhasePlane(plane.ys(), plane.xs());
  }

  @Override
  public Point2D start(Point2D point) {
    return point;
  }

  @Override
  public List<Point2D> path(List<Point2D> steps) {
    return steps;
  }

  @Override
  public Drawing drawing() {
    return new Drawing(!axes.equals(variables()));
  }

  /** In a projection, borders do not show. */
  @Override
  public void drawMap(Drawing drawing, PhasePlane plane) {
    if (problem.family().variables().size() == 2) {
      plane.drawBorders(drawing, problem.family(), problem.box());
    }
  }

  @Override
  public List<Point2D> place(List<Point2D> points) {
    return points;
  }

  @Override
  public void drawOrbit(
      Drawing drawing,
      PhasePlane plane,
      String name,
      String nameOfSpots,
      List<Point2D> points,
      Color color) {
    plane.drawOrbit(drawing, name, nameOfSpots, points, color);
  }

  @Override
  public CellSketch place(CellSketch cells, PhasePlane plane) {
    return cells;
  }

  @Override
  public XYPlot plot(Drawing drawing, PhasePlane plane) {
    return plane.plot(
        drawing, variables().stream().map(problem.family().variables()::get).toList());
  }
}
