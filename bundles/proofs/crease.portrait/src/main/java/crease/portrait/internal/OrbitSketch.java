package crease.portrait.internal;

import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.orbits.Orbit;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;

/**
 * Where one orbit, computed in doubles, seems to go. It is an estimate and is drawn as one.
 *
 * @param points the attractor's, one period of the cycle, or the first steps of one that ends
 * @param last all the variables at the last of those, or at the start of an orbit that ends
 * @param keepsArea whether the map seems to, so that it has no attractor
 */
record OrbitSketch(Orbit.Fate fate, List<Point2D> points, List<Double> last, boolean keepsArea) {
  private static final String BOUNDED = "a bounded orbit (estimate)";

  /** Points of a figure are the same if they differ by this share of its sides. */
  private static final double SAME_POINT = 1e-6;

  double[] lastState() {
    return last.stream().mapToDouble(Double::doubleValue).toArray();
  }

  boolean hasEnded() {
    return fate == Orbit.Fate.ESCAPES || fate == Orbit.Fate.UNDEFINED;
  }

  /** Whether more steps would give other points of the same set. */
  boolean fillsASet() {
    return fate == Orbit.Fate.CHAOTIC || fate == Orbit.Fate.REGULAR;
  }

  OrbitSketch with(List<Point2D> others) {
    return new OrbitSketch(fate, others, last, keepsArea);
  }

  /** Whether this is an estimate of the cycle with these points. */
  boolean isCycle(List<Point2D> cycle, PhasePlane plane) {
    Point2D first = points.get(0);
    return fate == Orbit.Fate.CYCLE
        && cycle.stream()
            .anyMatch(
                z ->
                    Math.abs(z.getX() - first.getX()) < SAME_POINT * plane.xs().getLength()
                        && Math.abs(z.getY() - first.getY()) < SAME_POINT * plane.ys().getLength());
  }

  /** Says "attractor" only if the map may have one. */
  void draw(Drawing drawing, Scene scene, PhasePlane plane, boolean mayAttract, Color color) {
    String chaos = mayAttract && !keepsArea ? "attractor (estimate)" : BOUNDED;
    List<Point2D> placed = scene.place(points);
    switch (fate) {
      case CHAOTIC ->
          scene.drawOrbit(drawing, plane, chaos, chaos + ", in narrow bands", placed, color);
      case REGULAR -> scene.drawOrbit(drawing, plane, BOUNDED, BOUNDED, placed, color);
      case UNRESOLVED -> drawing.dots("an orbit that has not settled", placed, color);
      case COLLAPSES -> drawing.discs("the limit of orbits (estimate)", placed, color);
      case CYCLE ->
          drawing.discs(
              "attracting "
                  + (points.size() == 1 ? "fixed point" : "cycle of period " + points.size())
                  + " (estimate)",
              placed,
              color);
      case ESCAPES -> drawSteps(drawing, "a diverging orbit", placed, color);
      case UNDEFINED -> drawSteps(drawing, "an orbit that leaves the domain", placed, color);
    }
  }

  private static void drawSteps(Drawing drawing, String what, List<Point2D> points, Color color) {
    drawing
        .curves(Drawing.UNLISTED, List.of(points), Palette.SKY, HouseStyle.line(0.5))
        .discs("first steps of " + what + " (estimate)", points, color);
  }
}
