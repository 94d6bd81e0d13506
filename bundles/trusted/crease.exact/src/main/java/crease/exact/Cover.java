package crease.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Decides whether closed convex sets cover a polygon. */
public final class Cover {
  private Cover() {}

  /**
   * A point of the polygon, which must have area, that lies in none of the sets; empty if they
   * cover it. Each set is an intersection of half-planes.
   */
  public static Optional<Point> gap(ConvexPolygon polygon, List<List<HalfPlane>> sets) {
    return uncovered(polygon, sets).stream().findFirst().map(part -> witness(part, sets));
  }

  /**
   * Convex parts, each with area, whose union is the closure of what the sets leave of a polygon
   * that has area.
   *
   * <p>What closed sets leave uncovered is open in the polygon, so it has area unless it is empty,
   * and parts without area can be dropped on the way.
   */
  public static List<ConvexPolygon> uncovered(ConvexPolygon polygon, List<List<HalfPlane>> sets) {
    List<ConvexPolygon> uncovered = List.of(polygon);
    for (List<HalfPlane> set : sets) {
      uncovered = uncovered.stream().flatMap(part -> outside(part, set).stream()).toList();
    }
    return uncovered;
  }

  /**
   * Convex parts, each with area, whose union is the closure of what the set leaves of a polygon.
   */
  private static List<ConvexPolygon> outside(ConvexPolygon polygon, List<HalfPlane> set) {
    if (!polygon.cut(set).hasArea()) {
      return List.of(polygon);
    }
    List<ConvexPolygon> parts = new ArrayList<>();
    ConvexPolygon rest = polygon;
    for (HalfPlane half : set) {
      if (!rest.vertices().stream().allMatch(half::contains)) {
        parts.add(rest.cut(half.opposite()));
        rest = rest.cut(half);
      }
    }
    return parts;
  }

  /**
   * An uncovered point of a part that the sets overlap in zero area. They may still cover lines
   * across it, so points along a conic are tried: each line holds at most two of them.
   */
  private static Point witness(ConvexPolygon part, List<List<HalfPlane>> sets) {
    for (long k = 1; ; k++) {
      Point point = part.pointInside(1, k, k * k);
      if (sets.stream().noneMatch(set -> set.stream().allMatch(half -> half.contains(point)))) {
        return point;
      }
    }
  }
}
