package crease.certificate;

import crease.exact.ConvexPolygon;
import crease.exact.Cover;
import crease.exact.HalfPlane;
import crease.exact.Interval;
import crease.exact.Point;
import crease.exact.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Decides whether closed domains cover some upright square that has given points inside. */
final class Square {
  private Square() {}

  /**
   * An uncovered point that rules out such a square; empty if the square exists.
   *
   * <p>There is one exactly if a least square that holds the points keeps clear of the closure of
   * what is uncovered, for then it has room to grow. A least square spans the points' longer
   * extent, and can slide only across it, between the nearest gaps on either side.
   */
  static Optional<Point> obstacle(List<Point> points, List<List<HalfPlane>> domains) {
    Interval x = Point.extentOfX(points);
    Interval y = Point.extentOfY(points);
    boolean wide = x.width().isAbove(y.width());
    Interval along = wide ? x : y;
    Interval across = wide ? y : x;
    Rational reach = along.width().plus(Rational.ONE);

    Rational floor = across.low().minus(reach);
    Rational ceiling = across.high().plus(reach);
    for (ConvexPolygon gap : Cover.uncovered(frame(x, y, reach, reach), domains)) {
      ConvexPolygon inTheWay = gap.cut(strip(along, wide));
      if (inTheWay.isEmpty()) {
        continue;
      }
      List<Point> corners = inTheWay.vertices();
      Interval blocked = wide ? Point.extentOfY(corners) : Point.extentOfX(corners);
      if (blocked.high().isBelow(across.low())) {
        floor = floor.max(blocked.high());
      } else {
        ceiling = ceiling.min(blocked.low());
      }
      if (!ceiling.isAbove(across.high()) || !ceiling.minus(floor).isAbove(along.width())) {
        return Optional.of(Cover.gap(gap, domains).orElseThrow());
      }
    }
    return Optional.empty();
  }

  /** The rectangle of two intervals, with margins. */
  static ConvexPolygon frame(Interval x, Interval y, Rational across, Rational up) {
    List<Point> corners = new ArrayList<>();
    for (Rational side : List.of(x.low().minus(across), x.high().plus(across))) {
      corners.add(Point.of(side, y.low().minus(up)));
      corners.add(Point.of(side, y.high().plus(up)));
    }
    return ConvexPolygon.hull(corners);
  }

  /** Where x, or else y, lies in an interval. */
  private static List<HalfPlane> strip(Interval range, boolean ofX) {
    Rational a = ofX ? Rational.ONE : Rational.ZERO;
    Rational b = ofX ? Rational.ZERO : Rational.ONE;
    return List.of(
        HalfPlane.of(a, b, range.low().negate()),
        HalfPlane.of(a.negate(), b.negate(), range.high()));
  }
}
