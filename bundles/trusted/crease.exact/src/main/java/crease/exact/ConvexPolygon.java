package crease.exact;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/**
 * A closed convex polygon, which may have shrunk to a segment, a point or nothing. Its vertices go
 * round anticlockwise, and no three lie on a line.
 */
public final class ConvexPolygon {
  private final List<Point> vertices;

  private ConvexPolygon(List<Point> vertices) {
    this.vertices = List.copyOf(vertices);
  }

  /** The convex hull, by Andrew's monotone chain. */
  public static ConvexPolygon hull(Collection<Point> points) {
    List<Point> sorted = sortedOnce(points);
    if (sorted.size() < 3) {
      return new ConvexPolygon(sorted);
    }
    List<Point> hull = chain(sorted);
    Collections.reverse(sorted);
    hull.addAll(chain(sorted));
    return new ConvexPolygon(hull);
  }

  /** From left to right, and of equal points only the first. */
  private static List<Point> sortedOnce(Collection<Point> points) {
    List<Point> all = new ArrayList<>(points);
    all.sort(Point::leftToRight);
    List<Point> distinct = new ArrayList<>(all.size());
    for (Point point : all) {
      if (distinct.isEmpty() || !point.equals(distinct.get(distinct.size() - 1))) {
        distinct.add(point);
      }
    }
    return distinct;
  }

  /** The side of the hull that turns left through the sorted points, without its last vertex. */
  private static List<Point> chain(List<Point> sorted) {
    List<Point> chain = new ArrayList<>(sorted.size());
    for (Point point : sorted) {
      int n = chain.size();
      while (n >= 2 && Point.turn(chain.get(n - 2), chain.get(n - 1), point) <= 0) {
        chain.remove(--n);
      }
      chain.add(point);
    }
    chain.remove(chain.size() - 1);
    return chain;
  }

  public List<Point> vertices() {
    return vertices;
  }

  public boolean isEmpty() {
    return vertices.isEmpty();
  }

  public boolean hasArea() {
    return vertices.size() >= 3;
  }

  /**
   * The half-planes whose intersection this is, one for each edge.
   *
   * @throws IllegalStateException if this has no area
   */
  public List<HalfPlane> sides() {
    if (!hasArea()) {
      throw new IllegalStateException("a polygon without area has no sides");
    }
    List<HalfPlane> sides = new ArrayList<>();
    for (int i = 0; i < vertices.size(); i++) {
      sides.add(HalfPlane.leftOf(vertices.get(i), vertices.get((i + 1) % vertices.size())));
    }
    return sides;
  }

  /** Whether a point lies in this polygon, which must have area, or on its border. */
  public boolean contains(Point point) {
    return sides().stream().allMatch(side -> side.contains(point));
  }

  /** Whether a point lies in the interior. A polygon without area has none. */
  public boolean surrounds(Point point) {
    for (int i = 0, before = vertices.size() - 1; i < vertices.size(); before = i++) {
      if (Point.turn(vertices.get(before), vertices.get(i), point) <= 0) {
        return false;
      }
    }
    return hasArea();
  }

  /** The mean of the first three vertices with positive weights: a point of the interior. */
  public Point pointInside(long... weights) {
    Vector sum = Vector.of(0, 0);
    for (int i = 0; i < 3; i++) {
      Point vertex = vertices.get(i);
      sum = sum.plus(new Vector(vertex.x(), vertex.y()).times(Rational.of(weights[i])));
    }
    Rational total = Rational.of(weights[0] + weights[1] + weights[2]);
    return Point.of(sum.x().over(total), sum.y().over(total));
  }

  /** The part that lies in a closed half-plane. */
  public ConvexPolygon cut(HalfPlane half) {
    int[] side = new int[vertices.size()];
    boolean whole = true;
    for (int i = 0; i < side.length; i++) {
      side[i] = half.side(vertices.get(i));
      whole &= side[i] >= 0;
    }
    if (whole) {
      return this;
    }
    List<Point> kept = new ArrayList<>();
    for (int i = 0; i < side.length; i++) {
      int next = (i + 1) % side.length;
      if (side[i] >= 0) {
        kept.add(vertices.get(i));
      }
      if (side[i] * side[next] < 0) {
        kept.add(half.crossing(vertices.get(i), vertices.get(next)));
      }
    }
    // A segment is walked there and back, and so yields its crossing twice.
    return hasArea() ? new ConvexPolygon(kept) : hull(kept);
  }

  /** The part that lies in all of the closed half-planes. */
  public ConvexPolygon cut(List<HalfPlane> halves) {
    ConvexPolygon part = this;
    for (HalfPlane half : halves) {
      part = part.cut(half);
    }
    return part;
  }

  /** The convex hull of the images under all of the maps. */
  public ConvexPolygon image(List<AffineMap> maps) {
    List<Point> images = new ArrayList<>(maps.size() * vertices.size());
    for (AffineMap map : maps) {
      for (Point vertex : vertices) {
        images.add(map.apply(vertex));
      }
    }
    if (maps.size() != 1 || !hasArea() || !maps.get(0).isInvertible()) {
      return hull(images);
    }
    // An invertible map keeps the vertices, and their order or its reverse. As in a hull, the first
    // is the leftmost.
    if (maps.get(0).orientation < 0) {
      Collections.reverse(images);
    }
    int first = 0;
    for (int i = 1; i < images.size(); i++) {
      first = Point.leftToRight(images.get(i), images.get(first)) < 0 ? i : first;
    }
    Collections.rotate(images, -first);
    return new ConvexPolygon(images);
  }

  /** The bit length of the longest integer in its vertices: a measure of the cost of arithmetic. */
  public int bitLength() {
    int longest = 0;
    for (Point p : vertices) {
      longest =
          Math.max(longest, Math.max(p.w.bitLength(), Math.max(p.x.bitLength(), p.y.bitLength())));
    }
    return longest;
  }

  /**
   * A polygon that contains this one, and has fewer and shorter numbers.
   *
   * @param sides how many of the longest sides it follows, besides four along the axes
   * @param bits the precision of those sides, in binary places
   */
  public ConvexPolygon coarsened(int sides, int bits) {
    return isEmpty() ? this : Coarsening.of(this, sides, bits);
  }

  @Override
  public String toString() {
    return vertices.toString();
  }
}
