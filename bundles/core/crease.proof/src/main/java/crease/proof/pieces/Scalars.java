package crease.proof.pieces;

import crease.base.Names;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.formula.Enclosures;
import crease.model.formula.Operation;
import crease.model.formula.Term;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The algebra of affine pieces. It applies any function, but only to values that are the same at
 * all points. Results are kept, since every piece asks for much the same.
 */
final class Scalars implements Algebra {
  /** A range is cut in so many parts, to see how far a function strays from its chord. */
  private static final int PARTS = 32;

  private static final int SLOPE_DIGITS = 12;

  private final Charges charges;
  private final Map<List<Object>, AffineValue> known = new HashMap<>();

  Scalars(Charges charges) {
    this.charges = charges;
  }

  @Override
  public AffineValue product(Term term, AffineValue u, AffineValue v) {
    throw notAffine(term);
  }

  @Override
  public AffineValue apply(Term term, List<AffineValue> operands) {
    if (!operands.stream().allMatch(AffineValue::isConstant)) {
      throw notAffine(term);
    }
    if (operands.isEmpty()) {
      return AffineValue.of(Enclosures.apply(term, List.of()));
    }
    return known.computeIfAbsent(
        List.of(term, operands),
        key -> enclose(charged(term.operation(), of -> Enclosures.apply(term, of)), operands));
  }

  @Override
  public AffineValue reciprocal(Term term, AffineValue v) {
    if (!v.isConstant()) {
      throw notAffine(term);
    }
    Interval one = Interval.of(Rational.ONE);
    return known.computeIfAbsent(
        List.of(term, v),
        key ->
            enclose(charged(Operation.DIVIDE, of -> Enclosures.over(one, of.get(0))), List.of(v)));
  }

  private static ArithmeticException notAffine(Term term) {
    return new ArithmeticException(Names.quote(term.text()) + " is not piecewise linear");
  }

  /** A result may be far longer than its operands, so it is charged for too. */
  private Function<List<Interval>, Interval> charged(
      Operation operation, Function<List<Interval>, Interval> function) {
    return operands -> {
      charges.function(operation, operands);
      Interval result = function.apply(operands);
      charges.intervals(3, charges.measure(List.of(result)));
      return result;
    };
  }

  /**
   * Encloses a function of some constant values. If one of them follows the parameters, so does the
   * result: f(v) is s v + (f(v) - s v) for any slope s, and the rest is small for that of the
   * chord.
   *
   * @param function encloses the function on intervals
   * @throws ArithmeticException if the function does
   */
  private static AffineValue enclose(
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
