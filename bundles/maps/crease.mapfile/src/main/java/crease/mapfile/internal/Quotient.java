package crease.mapfile.internal;

import crease.exact.Rational;
import crease.model.ParameterBox;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A rational function. Its denominator stays a product, so that a sum need not repeat a factor that
 * its terms share. Nothing is cancelled.
 *
 * @param factors those of the denominator, with their powers; none is constant, and each has the
 *     leading coefficient 1
 */
record Quotient(Polynomial numerator, Map<Polynomial, Integer> factors) {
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
