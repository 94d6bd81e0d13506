package crease.mapfile.internal;

import crease.exact.AffineMap;
import crease.exact.HalfPlane;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.MapEnclosure;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A rectangle or a strip of the plane, to which the search for pieces keeps.
 *
 * @param x absent if x is not bounded; likewise y
 */
record Viewport(Optional<Interval> x, Optional<Interval> y) {
  /**
   * The numbers from a little below {@code low} to a little above {@code high}, with short ends.
   */
  static Interval around(double low, double high, double margin) {
    double width = high > low ? high - low : Math.max(1, Math.abs(high));
    BigDecimal room = new BigDecimal(width).multiply(BigDecimal.valueOf(margin));
    int places = room.scale() - room.precision() + 2;
    return new Interval(
        Rational.of(new BigDecimal(low).subtract(room).setScale(places, RoundingMode.FLOOR)),
        Rational.of(new BigDecimal(high).add(room).setScale(places, RoundingMode.CEILING)));
  }

  List<HalfPlane> sides() {
    List<HalfPlane> sides = new ArrayList<>();
    x.ifPresent(range -> sides.addAll(sides(range, Rational.ONE, Rational.ZERO)));
    y.ifPresent(range -> sides.addAll(sides(range, Rational.ZERO, Rational.ONE)));
    return sides;
  }

  private static List<HalfPlane> sides(Interval range, Rational a, Rational b) {
    return List.of(
        HalfPlane.of(a, b, range.low().negate()),
        HalfPlane.of(a.negate(), b.negate(), range.high()));
  }

  /** The pieces within, and more that cover the rest. Those double the distance from the middle. */
  MapEnclosure surrounding(List<MapEnclosure.Part> inside) {
    Rational two = Rational.of(2);
    AffineMap away =
        AffineMap.of(
            two, Rational.ZERO, middle(x).negate(), Rational.ZERO, two, middle(y).negate());
    List<HalfPlane> sides = sides();
    List<MapEnclosure.Part> parts = new ArrayList<>(inside);
    for (int i = 0; i < sides.size(); i++) {
      List<HalfPlane> domain = new ArrayList<>(sides.subList(0, i - i % 2));
      domain.add(sides.get(i).opposite());
      parts.add(new MapEnclosure.Part(MapEnclosure.OUTSIDE, domain, List.of(away)));
    }
    return new MapEnclosure(parts, sides);
  }

  private static Rational middle(Optional<Interval> range) {
    return range.map(Interval::middle).orElse(Rational.ZERO);
  }
}
