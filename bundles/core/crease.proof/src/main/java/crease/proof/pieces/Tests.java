package crease.proof.pieces;

import crease.exact.Interval;
import crease.exact.Rational;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tests of sign that the formulas have made so far, with their outcomes. */
record Tests(List<Tests.Outcome> made) {
  static final Tests NONE = new Tests(List.of());

  /** Where the value 0 counts. */
  enum Zero {
    BELOW,
    ABOVE,
    /** Both outcomes give the same value there. */
    EITHER
  }

  /**
   * Whether a function is above 0.
   *
   * @param asked the value from which {@code function} was made, by scaling
   * @param turned whether the scale is negative
   * @param zero never {@link Zero#EITHER}
   */
  record Test(AffineValue asked, AffineValue function, boolean turned, Zero zero) {
    boolean hasFunctionOf(Test other) {
      // Equal intervals may hold different numbers, so inexact values must be the same object.
      @SuppressWarnings("ReferenceEquality")
      boolean identical = asked == other.asked;
      return identical || (function.isExact() && function.equals(other.function));
    }
  }

  record Outcome(Test test, boolean above) {}

  /** The formulas need a test that has not been made. */
  static final class Needed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final transient Test test;

    private Needed(Test test) {
      super(null, null, false, false);
      this.test = test;
    }
  }

  Tests then(Test test, boolean above) {
    return new Tests(Stream.concat(made.stream(), Stream.of(new Outcome(test, above))).toList());
  }

  /** The place of the first test of the same function, if there has been one. */
  Optional<Integer> firstLike(Test test) {
    return IntStream.range(0, made.size())
        .filter(place -> made.get(place).test().hasFunctionOf(test))
        .boxed()
        .findFirst();
  }

  /**
   * Whether a value is above 0.
   *
   * @throws Needed if the tests so far do not tell
   */
  boolean isAbove(AffineValue value, Zero zero) {
    if (value.isConstant()) {
      Interval range = value.range();
      Optional<Boolean> known = told(range.low().signum(), range.high().signum(), zero);
      if (known.isPresent()) {
        return known.get();
      }
    }
    Rational lead = leadingCoefficient(value);
    boolean turned = lead.signum() < 0;
    Zero counts =
        zero == Zero.EITHER ? zero : (zero == Zero.ABOVE) == turned ? Zero.BELOW : Zero.ABOVE;
    AffineValue function = value.times(AffineValue.of(Rational.ONE.over(lead)));
    Test test = new Test(value, function, turned, counts == Zero.ABOVE ? counts : Zero.BELOW);
    return recalled(test, counts).orElseThrow(() -> new Needed(test)) != turned;
  }

  /** Whether the tests so far show that a value is at least 0. */
  boolean ruleOutNegative(AffineValue value) {
    try {
      return isAbove(value, Zero.EITHER);
    } catch (Needed untested) {
      return false;
    }
  }

  private Optional<Boolean> recalled(Test test, Zero zero) {
    int least = -1;
    int most = 1;
    for (Outcome outcome : made) {
      if (outcome.test().hasFunctionOf(test)) {
        boolean zeroIsAbove = outcome.test().zero() == Zero.ABOVE;
        if (outcome.above()) {
          least = Math.max(least, zeroIsAbove ? 0 : 1);
        } else {
          most = Math.min(most, zeroIsAbove ? -1 : 0);
        }
      }
    }
    return told(least, most, zero);
  }

  /** The outcome for a value whose sign is known to lie between two signs, if they settle it. */
  private static Optional<Boolean> told(int least, int most, Zero zero) {
    if (most < 0 || (most == 0 && zero != Zero.ABOVE)) {
      return Optional.of(false);
    }
    return least > 0 || (least == 0 && zero != Zero.BELOW) ? Optional.of(true) : Optional.empty();
  }

  /** The first of the largest coefficients of the coordinates, in the middle of the box; else 1. */
  private static Rational leadingCoefficient(AffineValue value) {
    return value.terms().entrySet().stream()
        .filter(term -> term.getKey().coordinate() != AffineValue.CONSTANT)
        .filter(term -> term.getKey().parameter().equals(AffineValue.FIXED))
        .map(term -> term.getValue().middle())
        .filter(coefficient -> coefficient.signum() != 0)
        .reduce((best, next) -> next.abs().isAbove(best.abs()) ? next : best)
        .orElse(Rational.ONE);
  }
}
