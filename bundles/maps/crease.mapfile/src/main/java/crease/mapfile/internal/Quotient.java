package crease.mapfile.internal;

import crease.base.BadInputException;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.ParameterBox;
import crease.model.formula.Enclosures;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A rational function. Its denominator stays a product, so that a sum need not repeat a factor that
 * its terms share. Nothing is cancelled.
 *
 * @param factors those of the denominator, with their powers; none is constant, and each has the
 *     leading coefficient 1
 */
record Quotient(Polynomial numerator, Map<Polynomial, Integer> factors) {
  private static final BigInteger TOO_LONG = BigInteger.TEN.pow(MapFileLimits.DIGITS);

  static Quotient of(Polynomial polynomial) {
    return new Quotient(polynomial, Map.of());
  }

  static Quotient of(Rational constant) {
    return of(Polynomial.of(constant));
  }

  /** The factors of a denominator that serves all of the quotients. */
  static Map<Polynomial, Integer> commonFactors(List<Quotient> quotients) {
    Map<Polynomial, Integer> common = new HashMap<>();
    quotients.forEach(q -> q.factors.forEach((f, power) -> common.merge(f, power, Math::max)));
    return common;
  }

  /** The numerator that this has over a multiple of its denominator. */
  Polynomial numeratorOver(Map<Polynomial, Integer> common) {
    Polynomial product = numerator;
    for (Map.Entry<Polynomial, Integer> factor : common.entrySet()) {
      for (int n = factors.getOrDefault(factor.getKey(), 0); n < factor.getValue(); n++) {
        product = product.times(factor.getKey());
      }
    }
    return product;
  }

  Polynomial denominator() {
    return of(Polynomial.ONE).numeratorOver(factors);
  }

  Quotient plus(Quotient other) {
    Map<Polynomial, Integer> common = commonFactors(List.of(this, other));
    return new Quotient(numeratorOver(common).plus(other.numeratorOver(common)), common);
  }

  Quotient minus(Quotient other) {
    return plus(other.negate());
  }

  Quotient negate() {
    return times(Rational.ONE.negate());
  }

  Quotient times(Rational factor) {
    return times(of(factor));
  }

  Quotient times(Quotient other) {
    Map<Polynomial, Integer> all = new HashMap<>(factors);
    other.factors.forEach((factor, power) -> all.merge(factor, power, Integer::sum));
    return new Quotient(numerator.times(other.numerator), all);
  }

  /** The quotient by a function that is not zero everywhere. */
  Quotient over(Quotient other) {
    Polynomial scale = Polynomial.of(Rational.ONE.over(other.numerator.leadingCoefficient()));
    Polynomial factor = other.numerator.times(scale);
    return times(
        new Quotient(
            other.denominator().times(scale),
            factor.equals(Polynomial.ONE) ? Map.of() : Map.of(factor, 1)));
  }

  /** The error for the first limit on size that this is past, if any. */
  Optional<BadInputException> excess() {
    for (Polynomial part : List.of(numerator, denominator())) {
      if (part.terms().size() > MapFileLimits.TERMS) {
        return Optional.of(MapFileLimits.past(MapFileLimits.TERMS, "terms when multiplied out"));
      }
      if (part.degree(name -> true) > MapFileLimits.DEGREE) {
        return Optional.of(MapFileLimits.past(MapFileLimits.DEGREE, "variables in one product"));
      }
      if (part.terms().values().stream()
          .anyMatch(c -> c.numerator().abs().max(c.denominator()).compareTo(TOO_LONG) >= 0)) {
        return Optional.of(
            MapFileLimits.past(MapFileLimits.DIGITS, "digits in a number when multiplied out"));
      }
    }
    return Optional.empty();
  }

  void refuseExcess() {
    Optional<BadInputException> excess = excess();
    if (excess.isPresent()) {
      throw excess.get();
    }
  }

  /**
   * Bounds over a box, unless the denominator may vanish there. Control points give the closer
   * ones. Interval arithmetic serves where they are too many, or where all ranges are narrow.
   */
  Optional<Interval> bounds(ParameterBox box) {
    if (box.ranges().isEmpty()) {
      return Optional.of(Interval.of(at(box)));
    }
    BezierPatch patch = new BezierPatch(List.of(this));
    long size = patch.size(box);
    if (size <= 2 || (size <= MapFileLimits.ENCLOSING_MAPS && !isNarrow(box))) {
      return patch.bounds(box);
    }
    Interval divisor = denominator().bounds(box);
    return divisor.low().signum() * divisor.high().signum() > 0
        ? Optional.of(Enclosures.over(numerator.bounds(box), divisor))
        : Optional.empty();
  }

  private boolean isNarrow(ParameterBox box) {
    return factors.isEmpty()
        && numerator.variables().map(box::range).allMatch(Enclosures::isNarrow);
  }

  /**
   * The value.
   *
   * @throws ArithmeticException if the denominator is zero there
   */
  Rational at(ParameterBox point) {
    Rational value = numerator.at(point);
    for (Map.Entry<Polynomial, Integer> factor : factors.entrySet()) {
      value = value.over(factor.getKey().at(point).pow(factor.getValue()));
    }
    return value;
  }
}
