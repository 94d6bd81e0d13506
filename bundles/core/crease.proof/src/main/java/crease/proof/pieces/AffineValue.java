package crease.proof.pieces;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.formula.Enclosures;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * An affine function of the cube's coordinates, for every map of a box. Each ranged parameter is
 * its middle plus t times half its width, with t from -1 to 1, and each coefficient is affine in
 * those numbers t. What is not, and what is not rational, widens the intervals.
 *
 * @param terms for each map of the box, the function is the sum of these with some numbers from the
 *     intervals. None is 0
 */
record AffineValue(SortedMap<AffineValue.Product, Interval> terms) {
  /** In place of a coordinate, for a constant term. */
  static final int CONSTANT = Integer.MAX_VALUE;

  /** In place of a parameter, for a term that has none. */
  static final String FIXED = "";

  private static final Interval ZERO = Interval.of(Rational.ZERO);

  /** A coordinate, or 1, times a parameter's t, or 1. */
  record Product(int coordinate, String parameter) implements Comparable<Product> {
    static final Product ONE = new Product(CONSTANT, FIXED);

    private static final Comparator<Product> ORDER =
        Comparator.comparingInt(Product::coordinate).thenComparing(Product::parameter);

    @Override
    public int compareTo(Product other) {
      return ORDER.compare(this, other);
    }
  }

  AffineValue {
    terms = new TreeMap<>(terms);
    terms.values().removeIf(ZERO::equals);
    terms = Collections.unmodifiableSortedMap(terms);
  }

  static AffineValue of(Product product, Interval coefficient) {
    return new AffineValue(new TreeMap<>(Map.of(product, coefficient)));
  }

  static AffineValue of(Interval constant) {
    return of(Product.ONE, constant);
  }

  static AffineValue of(Rational constant) {
    return of(Interval.of(constant));
  }

  /** What runs through a range while a coordinate, or a parameter's t, runs from -1 to 1. */
  static AffineValue spanning(Interval range, Product product) {
    return of(range.middle()).plus(of(product, Interval.of(range.high().minus(range.middle()))));
  }

  Interval coefficient(Product product) {
    return terms.getOrDefault(product, ZERO);
  }

  /** Whether it is the same at all points. */
  boolean isConstant() {
    return terms.isEmpty() || terms.firstKey().coordinate() == CONSTANT;
  }

  /** Whether it is known exactly for each map, so that an equal value is the same function. */
  boolean isExact() {
    return terms.values().stream().allMatch(Interval::isPoint);
  }

  /** The ranged parameters that it follows. */
  List<String> parameters() {
    return terms.keySet().stream()
        .map(Product::parameter)
        .filter(name -> !name.equals(FIXED))
        .distinct()
        .toList();
  }

  /** An interval that holds all its values on the cube. */
  Interval range() {
    Interval range = ZERO;
    for (Map.Entry<Product, Interval> term : terms.entrySet()) {
      boolean fixed = term.getKey().equals(Product.ONE);
      range = Enclosures.plus(range, fixed ? term.getValue() : eitherSign(term.getValue()));
    }
    return range;
  }

  AffineValue plus(AffineValue other) {
    SortedMap<Product, Interval> sum = new TreeMap<>(terms);
    other.terms.forEach((product, value) -> sum.merge(product, value, Enclosures::plus));
    return new AffineValue(sum);
  }

  AffineValue minus(AffineValue other) {
    return plus(other.negate());
  }

  AffineValue negate() {
    return times(of(Rational.ONE.negate()));
  }

  /** The product. One of the two must be {@link #isConstant constant}. */
  AffineValue times(AffineValue other) {
    if (!isConstant() && !other.isConstant()) {
      throw new IllegalArgumentException("the product is not affine");
    }
    SortedMap<Product, Interval> sum = new TreeMap<>();
    for (Map.Entry<Product, Interval> mine : terms.entrySet()) {
      for (Map.Entry<Product, Interval> theirs : other.terms.entrySet()) {
        int coordinate = Math.min(mine.getKey().coordinate(), theirs.getKey().coordinate());
        String first = mine.getKey().parameter();
        String second = theirs.getKey().parameter();
        Interval value = Enclosures.times(mine.getValue(), theirs.getValue());
        if (first.equals(FIXED) || second.equals(FIXED)) {
          sum.merge(new Product(coordinate, first + second), value, Enclosures::plus);
        } else {
          sum.merge(new Product(coordinate, FIXED), eitherSign(value), Enclosures::plus);
        }
      }
    }
    return new AffineValue(sum);
  }

  /** The greatest absolute value in an interval. */
  static Rational magnitude(Interval values) {
    return values.low().abs().max(values.high().abs());
  }

  private static Interval eitherSign(Interval values) {
    return new Interval(magnitude(values).negate(), magnitude(values));
  }
}
