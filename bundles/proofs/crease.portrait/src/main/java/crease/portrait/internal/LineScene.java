package crease.portrait.internal;

import crease.charts.Drawing;
import crease.charts.LineGraph;
import crease.charts.PhasePlane;
import crease.figure.Extent;
import crease.orbits.NumericMap;
import crease.proof.Problem;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.Range;

/** A map of one variable as its graph. Orbits lie on the graph, and cells along the bottom. */
final class LineScene implements Scene {
  /** The dots of an orbit are wider than the graph beneath them. */
  private static final float DOT = 2.2f;

  private final Problem problem;
  private final LineGraph graph;

  LineScene(Problem problem) {
    this.problem = problem;
    this.graph = new LineGraph(problem.family(), problem.box());
  }

  @Override
  public List<Integer> variables() {
    return List.of(0);
  }

  @Override
  public PhasePlane around(List<Point2D> extent) {
    double unit = NumericMap.of(problem.family(), problem.box().centre()).units().unit(0);
    Range xs = PhasePlane.around(extent, unit, unit).xs();
    return new PhasePlane(xs, xs);
  }

  @Override
  public List<Integer> axes() {
    return variables();
  }

  @Override
  public PhasePlane within(Extent window, PhasePlane whole) {
    return whole.showing(window);
  }

  @Override
  public Point2D start(Point2D point) {
    return new Point2D.Double(point.getX(), point.getX());
  }

  @Override
  public List<Point2D> path(List<Point2D> steps) {
    return LineGraph.cobweb(steps.stream().map(Point2D::getX).toList());
  }

  @Override
  public Drawing drawing() {
    return new Drawing();
  }

  @Override
  public void drawMap(Drawing drawing, PhasePlane plane) {
    graph.draw(drawing, plane.xs());
  }

  @Override
  public List<Point2D> place(List<Point2D> points) {
    return points.stream().flatMap(z -> graph.above(z.getX()).stream()).toList();
  }

  @Override
  public void drawOrbit(
      Drawing drawing,
      PhasePlane plane,
      String name,
      String nameOfSpots,
      List<Point2D> points,
      Color color) {
    drawing.dots(name, points, color, DOT);
  }

  @Override
  public CellSketch place(CellSketch cells, PhasePlane plane) {
    return cells.asIntervals(plane.ys());
  }

  @Override
  public XYPlot plot(Drawing drawing, PhasePlane plane) {
    return LineGraph.plot(drawing, problem.family().variables().get(0), plane.xs());
  }
}
