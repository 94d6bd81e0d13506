package crease.proof.pieces;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.formula.Enclosures;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Applies any function to values that are the same at all points. */
final class Scalars {
  /** A range is cut in so many parts, to see how far a function strays from its chord. */
  private static final int PARTS = 32;

  private static final int SLOPE_DIGITS = 12;

  private Scalars() {}

  /**
   * Encloses a function of some constant values. If one of them follows the parameters, so does the
   * result: f(v) is s v + (f(v) - s v) for any slope s, and the rest is small for that of the
   * chord.
   *
   * @param function encloses the function on intervals
   * @throws ArithmeticException if the function does
   */
  static AffineValue apply(
      Function<List<Interval>, Interval> function, List<AffineValue> operands) {
    List<Interval> ranges = operands.stream().map(AffineValue::range).toList();
    int[] moving =
        IntStream.range(0, operands.size())
            .filter(place -> !operands.get(place).parameters().isEmpty())
            .toArray();
    Interval whole = function.apply(ranges);
    if (moving.length != 1 || whole.isPoint()) {
      return AffineValue.of(whole);
    }

    Function<Interval, Interval> along =
        part -> {
          List<Interval> all = new ArrayList<>(ranges);
          all.set(moving[0], part);
          return function.apply(all);
        };
    Interval range = ranges.get(moving[0]);
    Interval slope = Interval.of(chordSlope(along, range));
    return operands
        .get(moving[0])
        .times(AffineValue.of(slope))
        .plus(AffineValue.of(rest(along, range, slope)));
  }

  private static Rational chordSlope(Function<Interval, Interval> function, Interval range) {
    Rational high = function.apply(Interval.of(range.high())).middle();
    Rational low = function.apply(Interval.of(range.low())).middle();
    return Rational.of(
        high.minus(low).over(range.width()).round(SLOPE_DIGITS, RoundingMode.HALF_EVEN));
  }

  /** Encloses f(v) - slope v over a range. */
  private static Interval rest(
      Function<Interval, Interval> function, Interval range, Interval slope) {
    Rational step = range.width().over(Rational.of(PARTS));
    return IntStream.range(0, PARTS)
        .mapToObj(k -> range.low().plus(step.times(Rational.of(k))))
        .map(low -> new Interval(low, low.plus(step)))
        .map(part -> Enclosures.minus(function.apply(part), Enclosures.times(slope, part)))
        .reduce((a, b) -> new Interval(a.low().min(b.low()), a.high().max(b.high())))
        .orElseThrow();
  }
}
