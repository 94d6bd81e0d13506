package crease.certificate.polytope;

import crease.exact.Interval;
import crease.exact.Rational;
import java.util.List;
import java.util.Optional;

/**
 * The claim that a fixed point z0 lies on a border when a parameter has the value m0, and the side
 * of m0 that is spoken of. At the distance e from m0, a point U of a {@link Chart} stands for z0 +
 * e U. So one chart can hold an attractor that shrinks to z0.
 *
 * @param at holds m0
 * @param point holds z0
 * @param above whether the parameter is above m0, and not below it
 */
public record Collision(String parameter, Interval at, List<Interval> point, boolean above) {
  private static final Rational SLIVER = Rational.parse("1e-9");

  public Collision {
    point = List.copyOf(point);
  }

  /**
   * Holds the distance from m0 of each value in a range that lies on this side; empty unless the
   * range surely has such a value.
   */
  public Optional<Interval> distances(Interval range) {
    Rational nearest = above ? range.low().minus(at.high()) : at.low().minus(range.high());
    Rational farthest = nearest.plus(range.width());
    return farthest.signum() > 0
        ? Optional.of(new Interval(nearest.max(Rational.ZERO), farthest.plus(at.width())))
        : Optional.empty();
  }

  /**
   * A part of a range that surely lies on this side: all of it if it does, and else nearly all that
   * does. The range must have {@link #distances}.
   */
  public Interval clear(Interval range) {
    Rational edge = above ? at.high() : at.low();
    Rational far = above ? range.high() : range.low();
    Rational near = above ? range.low() : range.high();
    if (near.minus(edge).signum() != far.minus(edge).signum()) {
      near = edge.plus(far.minus(edge).times(SLIVER));
    }
    return new Interval(near.min(far), near.max(far));
  }

  /** Whether a range surely has all the values on this side that are near enough to m0. */
  public boolean isReachedBy(Interval range) {
    return above
        ? !range.low().isAbove(at.low()) && range.high().isAbove(at.high())
        : !range.high().isBelow(at.high()) && range.low().isBelow(at.low());
  }

  /** The word for its side. */
  public String side() {
    return above ? "above" : "below";
  }

  /** The same collision, from one side. */
  public Collision from(boolean side) {
    return new Collision(parameter, at, point, side);
  }
}
