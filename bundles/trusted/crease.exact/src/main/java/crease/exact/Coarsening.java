package crease.exact;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Encloses a polygon in one with few sides and short numbers. Whichever normals are chosen, each
 * half-plane is moved out until it holds every vertex, so the choice affects only the fit.
 */
final class Coarsening {
  private final List<Point> vertices;
  private final int bits;

  private Coarsening(List<Point> vertices, int bits) {
    this.vertices = vertices;
    this.bits = bits;
  }

  static ConvexPolygon of(ConvexPolygon polygon, int sides, int bits) {
    Coarsening coarse = new Coarsening(polygon.vertices(), bits);
    return coarse.rectangle().cut(coarse.longestSides(sides));
  }

  private ConvexPolygon rectangle() {
    BigInteger unit = BigInteger.ONE.shiftLeft(bits);
    List<Point> corners = new ArrayList<>();
    for (BigInteger x : List.of(least(unit, ZERO), least(unit.negate(), ZERO).negate())) {
      for (BigInteger y : List.of(least(ZERO, unit), least(ZERO, unit.negate()).negate())) {
        corners.add(new Point(x, y, unit));
      }
    }
    return ConvexPolygon.hull(corners);
  }

  private List<HalfPlane> longestSides(int most) {
    return IntStream.range(0, vertices.size() > 1 ? vertices.size() : 0)
        .mapToObj(i -> Side.of(vertices.get(i), vertices.get((i + 1) % vertices.size())))
        .sorted(Comparator.comparingDouble(Side::length).reversed())
        .limit(most)
        .map(this::supporting)
        .toList();
  }

  /** An edge, with the inward normal (a, b). */
  private record Side(BigInteger a, BigInteger b, double length) {
    static Side of(Point from, Point to) {
      HalfPlane inside = HalfPlane.leftOf(from, to);
      BigInteger length = inside.a.abs().add(inside.b.abs());
      return new Side(inside.a, inside.b, Integers.quotient(length, from.w.multiply(to.w)));
    }
  }

  private HalfPlane supporting(Side side) {
    int excess = Math.max(side.a.bitLength(), side.b.bitLength()) - bits;
    BigInteger a = side.a.shiftRight(excess);
    BigInteger b = side.b.shiftRight(excess);
    return new HalfPlane(a, b, least(a, b).negate(), BigInteger.ONE);
  }

  /** An integer that is at most a x + b y at every vertex. */
  private BigInteger least(BigInteger a, BigInteger b) {
    return vertices.stream()
        .map(p -> floor(a.multiply(p.x).add(b.multiply(p.y)), p.w))
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  private static BigInteger floor(BigInteger numerator, BigInteger denominator) {
    BigInteger[] parts = numerator.divideAndRemainder(denominator);
    return parts[1].signum() < 0 ? parts[0].subtract(BigInteger.ONE) : parts[0];
  }
}
