package crease.mapfile.internal;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.ParameterBox;
import crease.model.formula.Enclosures;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A polynomial with rational coefficients, in named variables. */
record Polynomial(Map<Monomial, Rational> terms) {
  static final Polynomial ONE = of(Rational.ONE);

  /** A product of variables, each to a positive power. */
  record Monomial(SortedMap<String, Integer> powers) {
    static final Monomial ONE = new Monomial(new TreeMap<>());

    static Monomial of(String variable) {
      return new Monomial(new TreeMap<>(Map.of(variable, 1)));
    }

    Monomial times(Monomial other) {
      SortedMap<String, Integer> product = new TreeMap<>(powers);
      other.powers.forEach((variable, power) -> product.merge(variable, power, Integer::sum));
      return new Monomial(product);
    }

    /** The factor whose variables pass a test. */
    Monomial factor(Predicate<String> variables) {
      SortedMap<String, Integer> kept = new TreeMap<>(powers);
      kept.keySet().removeIf(variables.negate());
      return new Monomial(kept);
    }

    int degree() {
      return powers.values().stream().mapToInt(Integer::intValue).sum();
    }
  }

  /** The number that stands for each power of each variable. */
  interface Powers {
    Rational of(String variable, int exponent);
  }

  /**
   * Drops the terms that are zero, so that equal polynomials are equal records, and keeps numbers
   * short.
   */
  Polynomial {
    terms = new LinkedHashMap<>(terms);
    terms.values().removeIf(coefficient -> coefficient.signum() == 0);
    terms.replaceAll((monomial, c) -> Rational.of(c.numerator(), c.denominator()));
  }

  static Polynomial of(Rational constant) {
    return new Polynomial(Map.of(Monomial.ONE, constant));
  }

  static Polynomial of(String variable) {
    return new Polynomial(Map.of(Monomial.of(variable), Rational.ONE));
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  Polynomial plus(Polynomial other) {
    Map<Monomial, Rational> sum = new LinkedHashMap<>(terms);
    other.terms.forEach(
        (monomial, coefficient) -> sum.merge(monomial, coefficient, Rational::plus));
    return new Polynomial(sum);
  }

  Polynomial times(Polynomial other) {
    Map<Monomial, Rational> product = new LinkedHashMap<>();
    terms.forEach(
        (m, c) ->
            other.terms.forEach((n, d) -> product.merge(m.times(n), c.times(d), Rational::plus)));
    return new Polynomial(product);
  }

  /** The coefficient of the last monomial in a fixed order. The polynomial must not be zero. */
  Rational leadingCoefficient() {
    return Collections.max(
            terms.entrySet(), Comparator.comparing(term -> term.getKey().powers().toString()))
        .getValue();
  }

  /** What multiplies a monomial, when this is read as a polynomial in some variables only. */
  Polynomial coefficient(Monomial monomial, Predicate<String> variables) {
    Map<Monomial, Rational> part = new LinkedHashMap<>();
    terms.forEach(
        (m, c) -> {
          if (m.factor(variables).equals(monomial)) {
            part.put(m.factor(variables.negate()), c);
          }
        });
    return new Polynomial(part);
  }

  /** The total degree in the variables that pass a test. */
  int degree(Predicate<String> variables) {
    return terms.keySet().stream().mapToInt(m -> m.factor(variables).degree()).max().orElse(0);
  }

  Stream<String> variables() {
    return terms.keySet().stream().flatMap(m -> m.powers().keySet().stream()).distinct();
  }

  Rational value(Powers powers) {
    Rational sum = Rational.ZERO;
    for (Map.Entry<Monomial, Rational> term : terms.entrySet()) {
      Rational product = term.getValue();
      for (Map.Entry<String, Integer> power : term.getKey().powers().entrySet()) {
        product = product.times(powers.of(power.getKey(), power.getValue()));
      }
      sum = sum.signum() == 0 ? product : sum.plus(product);
    }
    return sum;
  }

  /** Bounds over a box, by interval arithmetic. */
  Interval bounds(ParameterBox box) {
    Interval sum = Interval.of(Rational.ZERO);
    for (Map.Entry<Monomial, Rational> term : terms.entrySet()) {
      Interval product = Interval.of(term.getValue());
      for (Map.Entry<String, Integer> power : term.getKey().powers().entrySet()) {
        for (int n = 0; n < power.getValue(); n++) {
          product = Enclosures.times(product, box.range(power.getKey()));
        }
      }
      sum = Enclosures.plus(sum, product);
    }
    return sum;
  }

  Rational at(ParameterBox point) {
    return value((variable, exponent) -> point.value(variable).pow(exponent));
  }
}
