package crease.reasons.internal;

import crease.exact.ConvexPolygon;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.PiecewiseMap;
import crease.orbits.Attractors;
import crease.orbits.Orbit;
import crease.orbits.Position;
import crease.orbits.RoundedMap;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for a convex polygon about an orbit that is forward invariant but does not attract: orbits
 * from just outside it leave. The tent map of slope 2 has one. It is an estimate.
 */
final class InvariantHull {
  private static final int POINTS = 1000;
  private static final int DIRECTIONS = 16;
  private static final int MOST_ROUNDS = 100;
  private static final int MOST_VERTICES = 64;

  /** The decimal places of a vertex, in the units of the rounded map. */
  private static final int PLACES = 12;

  // In the same units: what counts as in the polygon, just outside it, and gone.
  private static final double WITHIN = 1e-9;
  private static final double OUTSIDE = 1e-7;
  private static final double GONE = 1e-3;

  private InvariantHull() {}

  static boolean repels(PiecewiseMap exact, RoundedMap map, Orbit orbit) {
    List<Position> points = orbit.points(POINTS);
    PiecewiseMap inUnits = map.frame().inward(exact);
    return !points.isEmpty()
        && invariantHull(inUnits, extremes(points)).filter(hull -> isLeft(map, hull)).isPresent();
  }

  private static List<Point> extremes(List<Position> points) {
    return IntStream.range(0, DIRECTIONS)
        .mapToDouble(k -> 2 * Math.PI * k / DIRECTIONS)
        .mapToObj(angle -> new Position(StrictMath.cos(angle), StrictMath.sin(angle)))
        .map(direction -> Collections.max(points, Comparator.comparing(direction::dot)))
        .map(InvariantHull::exactly)
        .toList();
  }

  /** The hull of some points and of their images, if it stops growing. */
  private static Optional<ConvexPolygon> invariantHull(PiecewiseMap map, List<Point> points) {
    ConvexPolygon hull = ConvexPolygon.hull(points);
    for (int round = 0; round < MOST_ROUNDS && hull.vertices().size() <= MOST_VERTICES; round++) {
      List<Position> beyond = imagesBeyond(map, hull);
      if (beyond.isEmpty()) {
        return Optional.of(hull);
      }
      if (beyond.stream().anyMatch(z -> RoundedMap.escaped(z.x(), z.y()))) {
        break;
      }
      hull =
          ConvexPolygon.hull(
              Stream.concat(hull.vertices().stream(), beyond.stream().map(InvariantHull::exactly))
                  .toList());
    }
    return Optional.empty();
  }

  private static List<Position> imagesBeyond(PiecewiseMap map, ConvexPolygon hull) {
    List<Position> outline = rounded(hull.vertices().stream());
    Stream<Point> images =
        map.pieces().stream()
            .flatMap(piece -> hull.cut(piece.domain()).vertices().stream().map(piece.map()::apply));
    return rounded(images).stream().filter(z -> distance(outline, z) > WITHIN).toList();
  }

  private static boolean isLeft(RoundedMap map, ConvexPolygon hull) {
    List<Position> outline = rounded(hull.vertices().stream());
    Position centre =
        outline.stream().reduce(Position.ORIGIN, Position::plus).times(1.0 / outline.size());
    return outline.stream()
        .map(vertex -> new Orbit(map, vertex.plus(vertex.minus(centre).times(OUTSIDE)), 0))
        .anyMatch(
            orbit ->
                orbit.settle(Attractors.Effort.GLANCE.patience()) == Orbit.Fate.ESCAPES
                    || distance(outline, orbit.position()) > GONE);
  }

  /** From a point to a convex polygon, which may be a segment or a point; 0 inside. */
  private static double distance(List<Position> outline, Position z) {
    boolean inside = outline.size() > 2;
    double least = Double.MAX_VALUE;
    for (int i = 0; i < outline.size(); i++) {
      Position edge = outline.get((i + 1) % outline.size()).minus(outline.get(i));
      Position offset = z.minus(outline.get(i));
      double share =
          edge.size() > 0 ? Math.max(0, Math.min(1, offset.dot(edge) / edge.dot(edge))) : 0;
      least = Math.min(least, offset.minus(edge.times(share)).size());
      inside &= edge.cross(offset) >= 0;
    }
    return inside ? 0 : least;
  }

  private static List<Position> rounded(Stream<Point> points) {
    return points.map(z -> new Position(z.xToDouble(), z.yToDouble())).toList();
  }

  private static Point exactly(Position z) {
    return Point.of(exactly(z.x()), exactly(z.y()));
  }

  private static Rational exactly(double coordinate) {
    return Rational.of(new BigDecimal(coordinate).setScale(PLACES, RoundingMode.HALF_EVEN));
  }
}
