package crease.mapfile.internal;

import crease.exact.ConvexPolygon;
import crease.exact.Cover;
import crease.exact.HalfPlane;
import crease.exact.Point;
import crease.exact.Rational;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides whether closed convex domains cover the whole plane, and meet only on their borders. */
final class Tiling {
  /** What is wrong, and a point that shows it. */
  sealed interface Fault {
    Point witness();
  }

  /** No domain holds the witness. */
  record Gap(Point witness) implements Fault {}

  /** The witness lies strictly inside two domains. */
  record Overlap(int first, int second, Point witness) implements Fault {}

  private static final int MOST_ROUNDED_DIGITS = 20;

  private Tiling() {}

  /** A fault, with a witness that is near the origin and short if it can be. */
  static Optional<Fault> fault(List<List<HalfPlane>> domains) {
    Rational reach = reach(domains);
    if (faultWithin(reach, domains).isEmpty()) {
      return Optional.empty();
    }
    return Stream.iterate(Rational.of(2), half -> half.pow(2))
        .flatMap(half -> faultWithin(half, domains).stream())
        .findFirst();
  }

  /**
   * Half the side of a square that meets every face of the lines' arrangement in an area. If no
   * integer coefficient exceeds M, Cramer's rule puts every crossing within 2 M^2 of the origin,
   * and every line passes within M. Gaps and overlaps are unions of faces, so none can hide
   * outside.
   */
  static Rational reach(List<List<HalfPlane>> domains) {
    BigInteger most = BigInteger.ONE;
    for (List<HalfPlane> domain : domains) {
      for (HalfPlane half : domain) {
        for (BigInteger entry : Rational.clearDenominators(half.a(), half.b(), half.c())) {
          most = most.max(entry.abs());
        }
      }
    }
    return Rational.of(most.pow(2).shiftLeft(2), BigInteger.ONE);
  }

  /** The square about the origin with this half side. */
  static ConvexPolygon square(Rational half) {
    Rational low = half.negate();
    return ConvexPolygon.hull(
        List.of(
            Point.of(low, low), Point.of(half, low), Point.of(half, half), Point.of(low, half)));
  }

  private static Optional<Fault> faultWithin(Rational half, List<List<HalfPlane>> domains) {
    ConvexPolygon square = square(half);
    for (int i = 0; i + 1 < domains.size(); i++) {
      ConvexPolygon part = square.cut(domains.get(i));
      for (int j = i + 1; j < domains.size(); j++) {
        ConvexPolygon shared = part.cut(domains.get(j));
        if (shared.hasArea()) {
          Predicate<Point> inside = p -> shared.sides().stream().allMatch(side -> side.side(p) > 0);
          return Optional.of(new Overlap(i, j, shorten(shared.pointInside(1, 1, 1), inside)));
        }
      }
    }
    Predicate<Point> outside =
        p -> domains.stream().noneMatch(domain -> domain.stream().allMatch(h -> h.contains(p)));
    return Cover.gap(square, domains).map(point -> new Gap(shorten(point, outside)));
  }

  private static Point shorten(Point witness, Predicate<Point> stillShows) {
    return IntStream.rangeClosed(1, MOST_ROUNDED_DIGITS)
        .mapToObj(digits -> Point.of(round(witness.x(), digits), round(witness.y(), digits)))
        .filter(stillShows)
        .findFirst()
        .orElse(witness);
  }

  private static Rational round(Rational value, int digits) {
    return Rational.of(value.round(digits, RoundingMode.HALF_EVEN));
  }
}
