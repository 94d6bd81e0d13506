package crease.portrait.internal;

import crease.charts.PhasePlane;
import crease.orbits.NumericMap;
import crease.orbits.NumericOrbit;
import crease.proof.Problem;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import org.jfree.data.Range;

/** Follows an orbit on, until a window holds as many of its points as the whole portrait did. */
final class CloseUp {
  /** The most steps, times the number of variables. They take a second or two. */
  private static final long MOST_WORK = 80_000_000;

  private CloseUp() {}

  /** An orbit with its points in a window added, unless it is a cycle or has ended. */
  static OrbitSketch of(OrbitSketch sketch, Problem problem, Scene scene, PhasePlane window) {
    if (!sketch.fillsASet()) {
      return sketch;
    }
    NumericMap map = NumericMap.of(problem.family(), problem.box().exactCentre());
    NumericOrbit orbit = new NumericOrbit(map, sketch.lastState(), 0);
    List<Integer> variables = scene.variables();
    int across = variables.get(0);
    int up = variables.get(variables.size() - 1);
    Range xs = window.xs();
    Range ys = variables.size() == 1 ? xs : window.ys();
    List<Point2D> points = new ArrayList<>(sketch.points());
    PhasePlane sought = new PhasePlane(xs, ys);
    long missing = points.stream().filter(z -> !sought.contains(scene.start(z))).count();
    for (long left = MOST_WORK / map.dimension(); left > 0 && missing > 0 && orbit.step(); left--) {
      if (xs.contains(orbit.coordinate(across)) && ys.contains(orbit.coordinate(up))) {
        points.add(Projection.point(orbit.position(), variables));
        missing--;
      }
    }
    // An orbit that ends after so long was a transient, and its way out is no part of the set.
    return orbit.hasEnded() ? sketch : sketch.with(points);
  }
}
