package crease.portrait.internal;

import crease.charts.Drawing;
import crease.charts.PhasePlane;
import crease.figure.Axes;
import crease.figure.Extent;
import crease.options.Option;
import crease.options.Options;
import crease.proof.Problem;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;
import org.jfree.chart.plot.XYPlot;

/**
 * How phase space is shown: as a plane, or for a map of one variable, by its graph. Things come to
 * it as points of the plane, where a map of the line has y = 0.
 */
sealed interface Scene permits PlaneScene, LineScene {
  Option<Axes> AXES =
      Axes.option(
          "the variables on the horizontal and the vertical axis; the first two unless given");

  /** The scene for a family, with the axes that the options name. */
  static Scene of(Problem problem, Options options) {
    List<Integer> axes = options.find(AXES).orElse(Axes.ANY).plane(problem.family().variables());
    return axes.size() == 1 ? new LineScene(problem) : new PlaneScene(problem, axes);
  }

  /** The places of the variables that are the x and y of the points. */
  List<Integer> variables();

  /** The rectangle in which some points are seen. */
  PhasePlane around(List<Point2D> extent);

  /** The places of the variables across and up, or of the only one. */
  List<Integer> axes();

  /** The rectangle of a {@code --window}, given the one to keep where that says nothing. */
  PhasePlane within(Extent window, PhasePlane whole);

  /** Where an orbit starts: a value of the line is shown on the diagonal, as in a cobweb. */
  Point2D start(Point2D point);

  /** The line that joins some steps of an orbit. */
  List<Point2D> path(List<Point2D> steps);

  /** An empty drawing. */
  Drawing drawing();

  /** Draws the map itself: its borders, or its graph. */
  void drawMap(Drawing drawing, PhasePlane plane);

  /** Where points are drawn. */
  List<Point2D> place(List<Point2D> points);

  /** Draws the placed points of a long orbit; see {@link PhasePlane#drawOrbit}. */
  void drawOrbit(
      Drawing drawing,
      PhasePlane plane,
      String name,
      String nameOfSpots,
      List<Point2D> points,
      Color color);

  /** The cells as they are drawn. */
  CellSketch place(CellSketch cells, PhasePlane plane);

  XYPlot plot(Drawing drawing, PhasePlane plane);
}
