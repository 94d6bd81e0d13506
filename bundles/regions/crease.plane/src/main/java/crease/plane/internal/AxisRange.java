package crease.plane.internal;

import crease.base.BadInputException;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.figure.ShortDecimals;
import crease.model.Assignment;
import crease.model.MapFamily;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * A parameter and its range along one side of the plane. Values from picking, zooming and panning
 * are rounded to short decimals.
 */
record AxisRange(String name, Interval range) {
  /** A picked value lies within half this many pixels of the pointer. */
  private static final int SLACK = 3;

  /** The ends of a new range are rounded to at most its width over this. */
  private static final Rational FINENESS = Rational.of(100);

  private static final Rational NARROWEST = Rational.parse("1e-12");
  private static final Rational WIDEST = Rational.parse("1e6");
  private static final Rational HALF = Rational.of(1, 2);

  AxisRange {
    if (range.isPoint()) {
      throw new BadInputException(name + " needs a range; write LOW:HIGH");
    }
  }

  /** Reads a word such as {@code tauL=0:2}. */
  static AxisRange parse(String word) {
    Assignment typed = Assignment.parse(word);
    if (typed.count().isPresent()) {
      throw new BadInputException("the plane chooses its own grid; write LOW:HIGH");
    }
    return new AxisRange(typed.name(), typed.range());
  }

  /** The first range to show around a value: the family's own, if that holds it. */
  static AxisRange around(MapFamily family, String name, Rational value) {
    Rational reach = value.abs().max(HALF);
    return family.overview().stream()
        .filter(own -> own.name().equals(name))
        .map(own -> new AxisRange(name, own.range()))
        .filter(side -> side.holds(value))
        .findFirst()
        .orElseGet(() -> rounded(name, value.minus(reach), value.plus(reach)));
  }

  boolean holds(Rational value) {
    return !value.isBelow(range.low()) && !value.isAbove(range.high());
  }

  /** How far along a value lies: 0 at the low end, 1 at the high. */
  double share(Rational value) {
    return value.minus(range.low()).over(range.width()).toDouble();
  }

  /** The value in the range that is picked at a share of a side of so many pixels. */
  Rational pick(double share, double pixels) {
    Rational value = ShortDecimals.round(at(share), length(SLACK / Math.max(SLACK, pixels)));
    return value.max(range.low()).min(range.high());
  }

  /** This side, a factor times as wide about one place; or as it is, at the limits of zooming. */
  AxisRange zoomed(double share, double factor) {
    Rational width = length(factor);
    if (factor < 1 ? width.isBelow(NARROWEST) : width.isAbove(WIDEST)) {
      return this;
    }
    Rational low = at(share * (1 - factor));
    return rounded(name, low, low.plus(width));
  }

  /** This side, moved by a share of its width. */
  AxisRange moved(double share) {
    return shifted(length(share));
  }

  /** This side if it holds a value, and otherwise one as wide with the value near its middle. */
  AxisRange showing(Rational value) {
    return holds(value) ? this : shifted(value.minus(range.middle()));
  }

  /** The part of a range that is on this side, if that has any length. */
  Optional<Interval> clip(Interval other) {
    Rational low = other.low().max(range.low());
    Rational high = other.high().min(range.high());
    return low.isBelow(high) ? Optional.of(new Interval(low, high)) : Optional.empty();
  }

  @Override
  public String toString() {
    return name + "=" + range;
  }

  private AxisRange shifted(Rational distance) {
    Rational shift = ShortDecimals.round(distance, range.width().over(FINENESS));
    return new AxisRange(name, new Interval(range.low().plus(shift), range.high().plus(shift)));
  }

  private Rational at(double share) {
    return range.low().plus(length(share));
  }

  private Rational length(double share) {
    return range.width().times(Rational.of(BigDecimal.valueOf(share)));
  }

  private static AxisRange rounded(String name, Rational low, Rational high) {
    Rational grain = high.minus(low).over(FINENESS);
    return new AxisRange(
        name, new Interval(ShortDecimals.round(low, grain), ShortDecimals.round(high, grain)));
  }
}
