package crease.cycles;

import crease.exact.AffineMap;
import crease.exact.ConvexPolygon;
import crease.exact.HalfPlane;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import crease.model.Piece;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An intersection of closed half-planes, which may be unbounded, flat or empty. It is held with one
 * of its points, the witness, so that most cuts cost a single sign (Seidel's linear programming).
 */
final class Polyhedron {
  static final Polyhedron PLANE = new Polyhedron(List.of(), Point.ORIGIN);
  private static final Polyhedron EMPTY = new Polyhedron(List.of(), null);

  // The newest first, since those are the likeliest to bind.
  private final List<HalfPlane> sides;
  private final @Nullable Point witness;

  private Polyhedron(List<HalfPlane> sides, @Nullable Point witness) {
    this.sides = sides;
    this.witness = witness;
  }

  boolean isEmpty() {
    return witness == null;
  }

  /** The part that a map sends into a piece. */
  Polyhedron sentInto(Piece piece, AffineMap map) {
    Polyhedron part = this;
    for (HalfPlane half : piece.domain()) {
      part = part.cut(half.preimage(map));
    }
    return part;
  }

  /**
   * The intersection with a half-plane. If that excludes the witness, then by convexity the
   * intersection is empty or has a point on the half-plane's edge.
   */
  Polyhedron cut(HalfPlane half) {
    if (witness == null) {
      return this;
    }
    Optional<Point> point = half.contains(witness) ? Optional.of(witness) : pointOnEdgeOf(half);
    if (point.isEmpty()) {
      return EMPTY;
    }
    List<HalfPlane> more = new ArrayList<>(sides.size() + 1);
    more.add(half);
    more.addAll(sides);
    return new Polyhedron(more, point.get());
  }

  /**
   * Slides a point along the edge into each side that it lies outside of. If the edge meets this
   * set, all the slides go one way, towards it, and the last ends in it.
   */
  private Optional<Point> pointOnEdgeOf(HalfPlane half) {
    if (half.a().signum() == 0 && half.b().signum() == 0) {
      return Optional.empty();
    }
    Point point = half.b().signum() == 0 ? meet(half, 0, 1) : meet(half, 1, 0);
    for (HalfPlane side : sides) {
      if (!side.contains(point)) {
        List<BigInteger> crossing = cross(integers(half), integers(side));
        if (crossing.get(2).signum() == 0) {
          return Optional.empty();
        }
        point = point(crossing);
      }
    }
    Point last = point;
    return sides.stream().allMatch(side -> side.contains(last))
        ? Optional.of(last)
        : Optional.empty();
  }

  /** Where an edge meets the axis a x + b y = 0. */
  private static Point meet(HalfPlane half, int a, int b) {
    return point(cross(integers(half), integers(HalfPlane.of(a, b, 0))));
  }

  private static List<BigInteger> integers(HalfPlane half) {
    return Rational.clearDenominators(half.a(), half.b(), half.c());
  }

  /** The crossing of two lines in homogeneous coordinates, with no costly common divisor sought. */
  private static List<BigInteger> cross(List<BigInteger> u, List<BigInteger> v) {
    return List.of(minor(u, v, 1, 2), minor(u, v, 2, 0), minor(u, v, 0, 1));
  }

  private static BigInteger minor(List<BigInteger> u, List<BigInteger> v, int i, int j) {
    return u.get(i).multiply(v.get(j)).subtract(u.get(j).multiply(v.get(i)));
  }

  /** The point with these homogeneous coordinates. */
  static Point point(List<BigInteger> xyw) {
    return Point.of(Rational.of(xyw.get(0), xyw.get(2)), Rational.of(xyw.get(1), xyw.get(2)));
  }

  /** The corners of the part in a square about the witness, which has the whole's dimension. */
  List<Point> cornersNearWitness() {
    if (witness == null) {
      return List.of();
    }
    AffineMap shift = AffineMap.of(Matrix.IDENTITY, new Vector(witness.x(), witness.y()));
    List<Point> square =
        Stream.of(Point.of(1, 1), Point.of(-1, 1), Point.of(-1, -1), Point.of(1, -1))
            .map(shift::apply)
            .toList();
    return ConvexPolygon.hull(square).cut(sides).vertices();
  }
}
