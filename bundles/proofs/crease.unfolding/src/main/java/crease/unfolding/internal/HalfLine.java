package crease.unfolding.internal;

import crease.certificate.polytope.Collision;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.proof.Problem;
import java.util.stream.IntStream;

/**
 * The maps on one side of a collision. A value of the parameter is told by its distance from the
 * collision, and a point z by its <em>magnified</em> place (z - z0) / distance.
 */
record HalfLine(ParameterLine line, Collision collision) {
  /** How far the range surely goes on this side; not positive if it ends at the collision. */
  Rational length() {
    return farEnd(line.range());
  }

  Rational distance(Rational value) {
    return collision.above()
        ? value.minus(collision.at().high())
        : collision.at().low().minus(value);
  }

  Rational value(Rational distance) {
    return collision.above()
        ? collision.at().high().plus(distance)
        : collision.at().low().minus(distance);
  }

  /** A distance whose value has few digits, and that is at most so far from another. */
  Rational shortNear(Rational distance, Rational slack) {
    return distance(
        ShortNumbers.decimal(between(value(distance.minus(slack)), value(distance.plus(slack)))));
  }

  /** The values between two distances. From 0, they hold all that the collision's may be. */
  Interval values(Rational near, Rational far) {
    return between(value(near.signum() == 0 ? collision.at().width().negate() : near), value(far));
  }

  private static Interval between(Rational one, Rational other) {
    return new Interval(one.min(other), one.max(other));
  }

  double[] centre() {
    return collision.point().stream().mapToDouble(range -> range.middle().toDouble()).toArray();
  }

  double[] magnified(double[] point, Rational distance) {
    double[] centre = centre();
    return IntStream.range(0, point.length)
        .mapToDouble(a -> (point[a] - centre[a]) / distance.toDouble())
        .toArray();
  }

  /** The inverse of {@link #magnified}. */
  double[] own(double[] magnified, Rational distance) {
    double[] centre = centre();
    return IntStream.range(0, centre.length)
        .mapToDouble(a -> centre[a] + magnified[a] * distance.toDouble())
        .toArray();
  }

  /** The greatest distance of a problem's values. */
  Rational farEnd(Problem problem) {
    return farEnd(problem.box().range(line.parameter()));
  }

  private Rational farEnd(Interval values) {
    return distance(collision.above() ? values.high() : values.low());
  }

  /** The distance of the middle of a problem's values. */
  Rational middle(Problem problem) {
    return distance(problem.box().range(line.parameter()).middle());
  }
}
