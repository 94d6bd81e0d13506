package crease.sweep;

import crease.base.BadInputException;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.Assignment;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;

/**
 * Evenly spaced exact values of one parameter, with both ends of the range among them. A fixed
 * parameter is an axis of one value.
 *
 * @param formula how that one value was written, if it is not rational. The range then encloses it
 */
public record Axis(String name, Interval range, int count, Optional<String> formula) {
  /** Doubles hold every integer of this many bits. */
  private static final int EXACT_BITS = 53;

  /**
   * Checks that the count suits the range.
   *
   * @throws BadInputException unless a single value has the count 1, and a range at least 2
   */
  public Axis {
    boolean single = range.isPoint() || formula.isPresent();
    if (count < 1 || single != (count == 1)) {
      String word = name + "=" + formula.orElseGet(range::toString);
      throw new BadInputException(
          single
              ? name + " has " + count + " grid points at one value; write " + word
              : word + " includes both ends; give a count of at least 2");
    }
  }

  public Axis(String name, Interval range, int count) {
    this(name, range, count, Optional.empty());
  }

  /**
   * The value at a position, which counts from 0. For a {@link #formula} it is a nearby rational,
   * which is for estimates only.
   */
  public Rational value(int position) {
    Objects.checkIndex(position, count);
    return count == 1
        ? range.middle()
        : range.low().plus(range.width().times(Rational.of(position, count - 1)));
  }

  /** What gives the parameter its exact value at a position. */
  Assignment at(int position) {
    return count == 1 ? whole() : Assignment.of(name, value(position));
  }

  /** What gives the parameter the whole range. */
  Assignment whole() {
    return new Assignment(name, range, OptionalInt.empty(), formula);
  }

  /** The value at a position as a user would type it. */
  String written(int position) {
    return formula.orElseGet(() -> value(position).toString());
  }

  /** The double nearest to the value at each position. */
  IntToDoubleFunction rounded() {
    Rational step = range.width().over(Rational.of(Math.max(1, count - 1)));
    List<BigInteger> whole =
        Rational.clearDenominators(range.low(), range.high(), step, Rational.ONE);
    if (formula.isPresent()
        || whole.stream().anyMatch(integer -> integer.bitLength() > EXACT_BITS)) {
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
    return whole() + (count > 1 ? ":" + count : "");
  }
}
