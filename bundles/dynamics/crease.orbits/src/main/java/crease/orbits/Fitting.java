package crease.orbits;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Matrix;
import crease.exact.Point;
import crease.exact.Rational;
import crease.model.PiecewiseMap;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Chooses a {@link Frame} for a map. Each instance is a candidate origin with its reach: how far
 * the map moves it along each axis. Attractors are expected near the origin of least reach.
 *
 * @param fixed whether every piece fixes the origin, so that the reach gives proportions alone
 */
record Fitting(Point origin, Rational across, Rational up, boolean fixed) {
  /** The map's own origin is given up only for one whose reach has so many times less area. */
  private static final Rational WORTH_MOVING = Rational.of(16);

  /** The axes share a unit unless their reaches differ by more than this factor. */
  private static final Rational WORTH_STRETCHING = Rational.of(20);

  /**
   * A frame with an origin of few digits, the map's own unit of x, and a power of ten as that of y.
   */
  static Frame frame(PiecewiseMap map) {
    Fitting own = at(Point.ORIGIN, map);
    Fitting best =
        candidates(map)
            .map(origin -> at(origin, map))
            .min(Comparator.comparing(Fitting::area))
            .filter(moved -> moved.area().times(WORTH_MOVING).isBelow(own.area()))
            .orElse(own);
    return new Frame(best.shortOrigin(), Rational.ONE, best.aspect());
  }

  /** The point of each border that is nearest the origin, and each piece's fixed point. */
  private static Stream<Point> candidates(PiecewiseMap map) {
    Stream<Point> feet = borders(map).map(Fitting::foot);
    Stream<Point> fixed = map.pieces().stream().flatMap(piece -> fixedPoint(piece.map()).stream());
    return Stream.concat(feet, fixed).distinct();
  }

  private static Stream<HalfPlane> borders(PiecewiseMap map) {
    return map.pieces().stream()
        .flatMap(piece -> piece.domain().stream())
        .filter(half -> half.a().signum() != 0 || half.b().signum() != 0);
  }

  private static Point foot(HalfPlane half) {
    Rational factor = half.c().negate().over(half.a().pow(2).plus(half.b().pow(2)));
    return Point.of(half.a().times(factor), half.b().times(factor));
  }

  private static Optional<Point> fixedPoint(AffineMap map) {
    Matrix m = map.linear();
    Matrix less = new Matrix(m.a().minus(Rational.ONE), m.b(), m.c(), m.d().minus(Rational.ONE));
    AffineMap motion = AffineMap.of(less, map.shift());
    return motion.isInvertible()
        ? Optional.of(motion.inverse().apply(Point.ORIGIN))
        : Optional.empty();
  }

  /**
   * The reach at an origin. A move along one axis causes one along the other at the next step,
   * through the off-diagonal entries b and c (the couplings), so that counts too.
   */
  private static Fitting at(Point origin, PiecewiseMap map) {
    Rational dx = largest(map, f -> f.apply(origin).x().minus(origin.x()));
    Rational dy = largest(map, f -> f.apply(origin).y().minus(origin.y()));
    Rational b = largest(map, f -> f.linear().b());
    Rational c = largest(map, f -> f.linear().c());
    Rational across = dx.max(b.times(dy));
    Rational up = dy.max(c.times(dx));
    if (across.signum() == 0 && up.signum() == 0) {
      return new Fitting(origin, Rational.ONE, balance(b, c), true);
    }
    return new Fitting(
            origin,
            across.signum() > 0 ? across : up.over(balance(b, c)),
            up.signum() > 0 ? up : across.times(balance(b, c)),
            false)
        .reachingABorder(map);
  }

  private static Rational largest(PiecewiseMap map, Function<AffineMap, Rational> value) {
    return map.pieces().stream()
        .map(piece -> value.apply(piece.map()).abs())
        .reduce(Rational.ZERO, Rational::max);
  }

  /** The unit of y, for a unit of 1 in x, that makes the couplings equal, or the only one 1. */
  private static Rational balance(Rational b, Rational c) {
    if (b.signum() == 0) {
      return c.signum() == 0 ? Rational.ONE : c;
    }
    return c.signum() == 0 ? Rational.ONE.over(b) : powerOfTen(digits(c.over(b)) / 2);
  }

  private Fitting reachingABorder(PiecewiseMap map) {
    Rational stretch =
        borders(map)
            .map(
                half ->
                    half.valueAt(origin)
                        .abs()
                        .over(half.a().abs().times(across).plus(half.b().abs().times(up))))
            .reduce(Rational::min)
            .orElse(Rational.ONE)
            .max(Rational.ONE);
    return new Fitting(origin, across.times(stretch), up.times(stretch), false);
  }

  private Rational area() {
    return fixed ? Rational.ZERO : across.times(up);
  }

  private Rational aspect() {
    boolean alike = !across.max(up).isAbove(WORTH_STRETCHING.times(across.min(up)));
    return alike ? Rational.ONE : powerOfTen(digits(up.over(across)));
  }

  /**
   * The origin, truncated to about a hundredth of the reach to keep a certificate's numbers short.
   */
  private Point shortOrigin() {
    return fixed
        ? origin
        : Point.of(
            truncated(origin.x(), digits(across) - 2), truncated(origin.y(), digits(up) - 2));
  }

  private static Rational truncated(Rational value, int place) {
    Rational units = value.over(powerOfTen(place));
    return Rational.of(new BigDecimal(units.numerator().divide(units.denominator()), -place));
  }

  /** The exponent of the power of ten that is nearest a positive number, within a factor of 4. */
  static int digits(Rational size) {
    return -size.times(Rational.of(3)).round(1, RoundingMode.DOWN).scale();
  }

  static Rational powerOfTen(int exponent) {
    return Rational.of(BigDecimal.ONE.scaleByPowerOfTen(exponent));
  }
}
