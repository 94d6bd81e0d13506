package crease.proof.corollary;

import static crease.model.formula.Enclosures.minus;
import static crease.model.formula.Enclosures.over;
import static crease.model.formula.Enclosures.plus;
import static crease.model.formula.Enclosures.times;

import crease.certificate.Certificate;
import crease.certificate.corollary.PlanarCells;
import crease.exact.AffineMap;
import crease.exact.ConvexPolygon;
import crease.exact.Interval;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.interval.Elementary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Decides whether every map that some cells serve has a cycle with a given word, in the trapping
 * region, whose largest exponent is within {@link #TOLERANCE} of the proved lower bound. All
 * numbers are intervals of fractions, rounded outwards.
 *
 * @param word for each point of the cycle, the index of its piece
 * @param points the middles of the boxes that hold them
 */
record SharpCycle(List<Integer> word, List<Point> points) {
  /** How far above the bound the cycle's exponent may be. */
  static final BigDecimal TOLERANCE = new BigDecimal("1e-6");

  private static final int BITS = 64;
  private static final Interval ONE = Interval.of(Rational.ONE);

  /** The function a x + b y + c. */
  private record Row(Interval a, Interval b, Interval c) {
    Interval at(Interval x, Interval y) {
      return plus(linearAt(x, y), c);
    }

    Row after(Enclosure map) {
      return new Row(linearAt(map.x.a, map.y.a), linearAt(map.x.b, map.y.b), at(map.x.c, map.y.c));
    }

    private Interval linearAt(Interval x, Interval y) {
      return plus(times(a, x), times(b, y));
    }
  }

  /** The affine maps whose coefficients lie in some intervals. */
  private record Enclosure(Row x, Row y) {
    static Enclosure of(List<AffineMap> maps) {
      return new Enclosure(
          new Row(
              span(maps, map -> map.linear().a()),
              span(maps, map -> map.linear().b()),
              span(maps, map -> map.shift().x())),
          new Row(
              span(maps, map -> map.linear().c()),
              span(maps, map -> map.linear().d()),
              span(maps, map -> map.shift().y())));
    }

    private static Interval span(List<AffineMap> maps, Function<AffineMap, Rational> coefficient) {
      List<Rational> values = maps.stream().map(coefficient).toList();
      return new Interval(Collections.min(values), Collections.max(values));
    }

    Enclosure then(Enclosure next) {
      return new Enclosure(next.x.after(this), next.y.after(this));
    }

    /** By Cramer's rule. It throws an {@link ArithmeticException} if 1 may be a multiplier. */
    Box fixedPoint() {
      Interval p = minus(ONE, x.a);
      Interval q = minus(ONE, y.b);
      Interval determinant = minus(times(p, q), times(x.b, y.a));
      return new Box(
          over(plus(times(q, x.c), times(x.b, y.c)), determinant),
          over(plus(times(p, y.c), times(y.a, x.c)), determinant));
    }

    /** Both multipliers are at most r in size if det <= r^2 and r |trace| <= r^2 + det (Jury). */
    boolean hasMultipliersWithin(Rational r) {
      Interval trace = plus(x.a, y.b);
      Interval determinant = minus(times(x.a, y.b), times(x.b, y.a));
      Rational size = trace.high().max(trace.low().negate());
      return !determinant.high().isAbove(r.pow(2))
          && !r.times(size).isAbove(r.pow(2).plus(determinant.low()));
    }
  }

  private record Box(Interval x, Interval y) {
    Box image(Enclosure map) {
      return new Box(map.x.at(x, y), map.y.at(x, y));
    }

    ConvexPolygon polygon() {
      return ConvexPolygon.hull(
          x.ends().stream().flatMap(u -> y.ends().stream().map(v -> Point.of(u, v))).toList());
    }
  }

  /**
   * The cycle, if all that is proved of it.
   *
   * @param start the cell whose body must hold its first point. The theorem of the cells then keeps
   *     the others in the region, and their exponent at the bound or above
   */
  static Optional<SharpCycle> proved(
      PlanarCells cells, int start, List<Integer> word, BigDecimal bound) {
    List<Certificate.Piece> pieces = cells.pieces();
    List<Enclosure> steps = word.stream().map(t -> Enclosure.of(pieces.get(t).maps())).toList();
    Rational rate = Elementary.exp(Interval.of(Rational.of(bound.add(TOLERANCE))), BITS).low();
    try {
      Enclosure round = steps.stream().reduce(Enclosure::then).orElseThrow();
      Box box = round.fixedPoint();
      if (!round.hasMultipliersWithin(rate.pow(word.size()))
          || !box.polygon().vertices().stream().allMatch(cells.body(start)::contains)) {
        return Optional.empty();
      }
      List<Point> points = new ArrayList<>();
      for (int k = 0; k < word.size(); k++) {
        if (!liesOnlyIn(word.get(k), pieces, box.polygon())) {
          return Optional.empty();
        }
        points.add(Point.of(box.x.middle(), box.y.middle()));
        box = box.image(steps.get(k));
      }
      return Optional.of(new SharpCycle(word, points));
    } catch (ArithmeticException undecided) {
      return Optional.empty();
    }
  }

  /** Domains may be larger than the map's own, so a piece surely acts only where no other may. */
  private static boolean liesOnlyIn(int piece, List<Certificate.Piece> pieces, ConvexPolygon box) {
    for (int other = 0; other < pieces.size(); other++) {
      if (box.cut(pieces.get(other).domain()).isEmpty() == (other == piece)) {
        return false;
      }
    }
    return true;
  }
}
