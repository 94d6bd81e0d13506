package crease.sweep;

import crease.base.BadInputException;
import crease.exact.Interval;
import crease.exact.Rational;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/**
 * Evenly spaced exact values of one parameter, with both ends of the range among them. A fixed
 * parameter is an axis of one value.
 */
public record Axis(String name, Interval range, int count) {
  /** Doubles hold every integer of this many bits. */
  private static final int EXACT_BITS = 53;

  /**
   * Checks that the count suits the range.
   *
   * @throws BadInputException unless a single value has the count 1, and a range at least 2
   */
  public Axis {
    if (count < 1 || range.isPoint() != (count == 1)) {
      throw new BadInputException(
          range.isPoint()
              ? name + " has " + count + " grid points at one value; write " + name + "=" + range
              : name + "=" + range + " includes both ends; give a count of at least 2");
    }
  }

  /** The value at a position, which counts from 0. */
  public Rational value(int position) {
    Objects.checkIndex(position, count);
    return position == 0
        ? range.low()
        : range.low().plus(range.width().times(Rational.of(position, count - 1)));
  }

  /** The double nearest to the value at each position. */
  IntToDoubleFunction rounded() {
    Rational step = range.width().over(Rational.of(Math.max(1, count - 1)));
    List<BigInteger> whole =
        Rational.clearDenominators(range.low(), range.high(), step, Rational.ONE);
    if (whole.stream().anyMatch(integer -> integer.bitLength() > EXACT_BITS)) {
      return position -> value(position).toDouble();
    }
    // Numerator and denominator are exact as doubles, so the division is the only rounding.
    long first = whole.get(0).longValue();
    long stride = whole.get(2).longValue();
    double denominator = whole.get(3).doubleValue();
    return position -> (double) (first + stride * position) / denominator;
  }

  /** The word that a user would type for this axis. */
  @Override
  public String toString() {
    return name + "=" + range + (count > 1 ? ":" + count : "");
  }
}
