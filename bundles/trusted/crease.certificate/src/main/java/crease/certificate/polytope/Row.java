package crease.certificate.polytope;

import crease.exact.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A row of exact numbers. Most rows are affine functions: c1 u1 + ... + cn un + d is the row (c1,
 * ..., cn, d). As an inequality, a row says that this function is at least 0.
 */
public record Row(List<Rational> entries) {
  public Row {
    entries = List.copyOf(entries);
  }

  public static Row zero(int size) {
    return new Row(Collections.nCopies(size, Rational.ZERO));
  }

  /** The row with 1 in one place, and 0 elsewhere. */
  public static Row unit(int size, int place) {
    return new Row(
        IntStream.range(0, size).mapToObj(i -> i == place ? Rational.ONE : Rational.ZERO).toList());
  }

  public int size() {
    return entries.size();
  }

  public Rational get(int place) {
    return entries.get(place);
  }

  /** The coefficients of the function without its constant. */
  public Row linearPart() {
    return new Row(entries.subList(0, size() - 1));
  }

  public Row plus(Row other) {
    return new Row(IntStream.range(0, size()).mapToObj(i -> get(i).plus(other.get(i))).toList());
  }

  /** The function plus a constant. */
  public Row plus(Rational constant) {
    List<Rational> sum = new ArrayList<>(entries);
    sum.set(size() - 1, get(size() - 1).plus(constant));
    return new Row(sum);
  }

  public Row times(Rational factor) {
    return new Row(entries.stream().map(factor::times).toList());
  }

  public Row negate() {
    return new Row(entries.stream().map(Rational::negate).toList());
  }

  /** The sum of the absolute values: the most that the function is away from 0 on the cube. */
  public Rational norm() {
    return entries.stream().map(Rational::abs).reduce(Rational.ZERO, Rational::plus);
  }

  /** The value of the function at a point, which has one entry less. */
  public Rational at(Row point) {
    return IntStream.range(0, point.size())
        .mapToObj(i -> get(i).times(point.get(i)))
        .reduce(get(size() - 1), Rational::plus);
  }

  /** The same function of more variables, on which it does not depend. */
  public Row lifted(int variables) {
    if (variables == size() - 1) {
      return this;
    }
    return new Row(
        IntStream.rangeClosed(0, variables)
            .mapToObj(
                i -> i == variables ? get(size() - 1) : i < size() - 1 ? get(i) : Rational.ZERO)
            .toList());
  }

  /** For searching and drawing only. */
  public double[] doubles() {
    double[] rounded = new double[size()];
    for (int i = 0; i < rounded.length; i++) {
      rounded[i] = get(i).toDouble();
    }
    return rounded;
  }
}
