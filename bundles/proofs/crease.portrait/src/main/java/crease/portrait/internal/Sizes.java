package crease.portrait.internal;

import crease.certificate.AreaGauge;
import crease.certificate.ConeGauge;
import crease.certificate.Gauge;
import crease.exact.ConvexPolygon;
import crease.exact.Point;
import crease.exact.Rational;
import crease.exact.Vector;
import java.util.List;

/** The sizes of vectors and sets, as the gauge of a certificate measures them. */
final class Sizes {
  private Sizes() {}

  /** For the vector alpha u + beta v, this is alpha + beta, by Cramer's rule. */
  static Rational inCone(ConeGauge.Rays cone, Vector vector) {
    return vector.cross(cone.v()).plus(cone.u().cross(vector)).over(cone.u().cross(cone.v()));
  }

  /** That of a segment whose direction is in a cell's cone, or else a polygon's weighted area. */
  static Rational of(ConvexPolygon set, Gauge gauge, int cell) {
    List<Point> corners = set.vertices();
    if (corners.size() < 2) {
      return Rational.ZERO;
    }
    if (gauge instanceof ConeGauge cones) {
      return inCone(cones.rays().get(cell), between(corners.get(0), corners.get(1))).abs();
    }
    Rational twice = Rational.ZERO;
    for (int k = 2; k < corners.size(); k++) {
      Vector side = between(corners.get(0), corners.get(k - 1));
      twice = twice.plus(side.cross(between(corners.get(0), corners.get(k))));
    }
    return twice.times(((AreaGauge) gauge).weights().get(cell)).times(Rational.of(1, 2));
  }

  private static Vector between(Point from, Point to) {
    return new Vector(to.x().minus(from.x()), to.y().minus(from.y()));
  }
}
