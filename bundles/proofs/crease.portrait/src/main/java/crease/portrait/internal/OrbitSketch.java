package crease.portrait.internal;

import crease.charts.Drawing;
import crease.charts.HouseStyle;
import crease.charts.Palette;
import crease.charts.PhasePlane;
import crease.model.PiecewiseMap;
import crease.orbits.Attractors;
import crease.orbits.Orbit;
import crease.orbits.Position;
import crease.orbits.RoundedMap;
import crease.orbits.Tail;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where one orbit, computed in doubles, seems to go. It is an estimate and is drawn as one.
 *
 * @param points the attractor's, one period of the cycle, or the first steps of the escape
 */
record OrbitSketch(Orbit.Fate fate, List<Point2D> points) {
  private static final String BOUNDED = "a bounded orbit (estimate)";
  private static final int KEPT = 40_000;
  private static final int LONGEST_ESCAPE = 200;

  /**
   * The most orbits drawn. In an area-preserving map, every start may give a different bounded
   * orbit.
   */
  private static final int MOST = 4;

  // In the units of the fitted map.
  private static final double IN_SIGHT = 10;
  private static final Position ASIDE = new Position(0.2, -0.2);

  /** Points of a figure are the same if they differ by this share of its sides. */
  private static final double SAME_POINT = 1e-6;

  /** One for each attractor that is found, from the hints first; or else one orbit that escapes. */
  static List<OrbitSketch> of(PiecewiseMap exact, List<Point2D> hints) {
    RoundedMap map = RoundedMap.fitted(exact);
    List<Position> starts =
        hints.stream().map(z -> map.frame().inward(new Position(z.getX(), z.getY()))).toList();
    List<OrbitSketch> found = new ArrayList<>();
    for (Orbit orbit : new Attractors(map, starts, Attractors.Effort.THOROUGH, 0).all()) {
      boolean another =
          orbit.fate() == Orbit.Fate.REGULAR
              && found.stream().anyMatch(one -> one.fate == orbit.fate());
      if (found.size() < MOST && !another) {
        Tail.of(orbit, KEPT).ifPresent(tail -> found.add(placed(orbit.fate(), map, tail.points())));
      }
    }
    return found.isEmpty() ? List.of(escape(map, starts)) : found;
  }

  /**
   * An escaping orbit. It starts from a point that is not fixed, since the origin may be a fixed
   * point that the search left only through jitter.
   */
  private static OrbitSketch escape(RoundedMap map, List<Position> hints) {
    Position start =
        Stream.concat(hints.stream(), Stream.of(Position.ORIGIN))
            .filter(z -> map.next(z).minus(z).size() > 0)
            .findFirst()
            .orElse(ASIDE);
    double sight = IN_SIGHT * Math.max(1, start.size());
    return placed(
        Orbit.Fate.ESCAPES,
        map,
        Stream.iterate(start, z -> z.size() <= sight, map::next).limit(LONGEST_ESCAPE).toList());
  }

  private static OrbitSketch placed(Orbit.Fate fate, RoundedMap map, List<Position> points) {
    List<Position> shown = fate == Orbit.Fate.COLLAPSES ? points.subList(0, 1) : points;
    return new OrbitSketch(fate, PhasePlane.place(map.frame().own(shown)));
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
  void draw(Drawing drawing, PhasePlane plane, boolean mayAttract, Color color) {
    String chaos = mayAttract ? "attractor (estimate)" : BOUNDED;
    switch (fate) {
      case CHAOTIC -> plane.drawOrbit(drawing, chaos, chaos + ", in narrow bands", points, color);
      case REGULAR -> plane.drawOrbit(drawing, BOUNDED, BOUNDED, points, color);
      case UNRESOLVED -> drawing.dots("an orbit that has not settled", points, color);
      case COLLAPSES -> drawing.discs("the limit of orbits (estimate)", points, color);
      case CYCLE ->
          drawing.discs(
              "attracting "
                  + (points.size() == 1 ? "fixed point" : "cycle of period " + points.size())
                  + " (estimate)",
              points,
              color);
      case ESCAPES, UNDEFINED ->
          drawing
              .curves(Drawing.UNLISTED, List.of(points), Palette.SKY, HouseStyle.line(0.5))
              .discs("first steps of a diverging orbit (estimate)", points, color);
    }
  }
}
