package crease.unfolding.internal;

import crease.exact.Rational;

/** The box between two distances from a collision. */
record Span(Rational near, Rational far) {
  /** To have few digits, the end of a box may move by this share of its width. */
  private static final Rational SLACK = Rational.of(1, 8);

  /** A box of about a width, which ends on a short number or where the range does. */
  static Span from(HalfLine side, Rational near, Rational width) {
    Rational slack = width.times(SLACK);
    Rational far = near.plus(width);
    return new Span(
        near, far.plus(slack).isBelow(side.length()) ? side.shortNear(far, slack) : side.length());
  }

  Rational width() {
    return far.minus(near);
  }

  /** Whether it is wider than any box that was made for a width. */
  boolean exceeds(Rational width) {
    return width().isAbove(width.plus(width.times(SLACK)));
  }
}
