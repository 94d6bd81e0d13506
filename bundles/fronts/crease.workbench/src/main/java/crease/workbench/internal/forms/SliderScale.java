package crease.workbench.internal.forms;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.Assignment;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/**
 * The values of a slider: the multiples of a step, which is a power of ten, in a range. A parameter
 * that is itself a range stands at its middle, and moves as a whole.
 */
record SliderScale(Interval range, Rational step) {
  /** A range has at least this many steps, and fewer than ten times as many. */
  private static final Rational FEWEST_STEPS = Rational.of(100);

  static final SliderScale ABOUT_ZERO = over(new Interval(Rational.ONE.negate(), Rational.ONE));

  /**
   * The scale for a value: the family's own range if that suits it, and else from 0 to about twice
   * the value.
   */
  static SliderScale of(Rational value, Optional<Interval> own) {
    return own.filter(range -> !range.isPoint())
        .map(SliderScale::over)
        .filter(scale -> scale.suits(value))
        .orElseGet(() -> about(value));
  }

  private static SliderScale about(Rational value) {
    if (value.signum() == 0) {
      return ABOUT_ZERO;
    }
    Rational end = multiple(value.plus(value), leadingUnit(value), RoundingMode.UP);
    return over(new Interval(end.min(Rational.ZERO), end.max(Rational.ZERO)));
  }

  private static SliderScale over(Interval range) {
    Rational step = leadingUnit(range.width().over(FEWEST_STEPS));
    return new SliderScale(
        new Interval(
            multiple(range.low(), step, RoundingMode.FLOOR),
            multiple(range.high(), step, RoundingMode.CEILING)),
        step);
  }

  /** Whether a value is in the range, and not so small that a step would dwarf it. */
  boolean suits(Rational value) {
    return holds(value) && (value.signum() == 0 || !value.abs().isBelow(step));
  }

  /** This scale if it holds a value, and else one as wide with the value in its middle. */
  SliderScale reaching(Rational value) {
    if (holds(value)) {
      return this;
    }
    Rational shift = multiple(value.minus(range.middle()), step, RoundingMode.HALF_EVEN);
    return new SliderScale(shifted(range, shift), step);
  }

  /** The position nearest to a value in the range. That of the low end is 0. */
  int position(Rational value) {
    return (int) Math.round(value.minus(range.low()).over(step).toDouble());
  }

  /** A parameter moved to a position. */
  Assignment moved(Assignment value, int position) {
    Rational target = range.low().plus(step.times(Rational.of(position)));
    if (value.isSingle()) {
      return Assignment.of(value.name(), target);
    }
    Rational distance = target.minus(value.range().middle());
    return shifted(value, multiple(distance, step, RoundingMode.HALF_EVEN));
  }

  /**
   * A parameter moved by a signed number of steps. A value that is no decimal, such as 1/3 or pi/3,
   * goes to the next multiple of that distance.
   */
  Assignment stepped(Assignment value, Rational steps) {
    Rational distance = step.times(steps);
    Rational low = value.range().low();
    if (value.isSingle() && (value.formula().isPresent() || !low.isDecimal())) {
      RoundingMode onwards = distance.signum() > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR;
      return Assignment.of(value.name(), multiple(low, distance.abs(), onwards));
    }
    return shifted(value, distance);
  }

  private boolean holds(Rational value) {
    return !value.isBelow(range.low()) && !value.isAbove(range.high());
  }

  private static Assignment shifted(Assignment value, Rational distance) {
    return new Assignment(value.name(), shifted(value.range(), distance), value.count());
  }

  private static Interval shifted(Interval range, Rational distance) {
    return new Interval(range.low().plus(distance), range.high().plus(distance));
  }

  /** The largest power of ten that is at most the size of a value other than 0. */
  private static Rational leadingUnit(Rational value) {
    return Rational.of(value.round(1, RoundingMode.DOWN).ulp());
  }

  private static Rational multiple(Rational value, Rational unit, RoundingMode mode) {
    Rational units = value.over(unit);
    return unit.times(
        Rational.of(
            new BigDecimal(units.numerator())
                .divide(new BigDecimal(units.denominator()), 0, mode)));
  }
}
