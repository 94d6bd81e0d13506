package crease.cycles.internal.affine;

import crease.exact.Rational;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A point or a direction, in any number of variables. */
public record RealVector(List<Real> entries) {
  public RealVector {
    entries = List.copyOf(entries);
  }

  public static RealVector of(int size, IntFunction<Real> entry) {
    Real[] entries = new Real[size];
    Arrays.setAll(entries, entry);
    return new RealVector(List.of(entries));
  }

  public static RealVector of(List<Rational> values) {
    return of(values.size(), i -> Real.of(values.get(i)));
  }

  static RealVector zero(int size) {
    return of(size, i -> Real.ZERO);
  }

  static RealVector unit(int size, int axis) {
    return of(size, i -> i == axis ? Real.ONE : Real.ZERO);
  }

  public int size() {
    return entries.size();
  }

  public Real get(int index) {
    return entries.get(index);
  }

  RealVector map(UnaryOperator<Real> change) {
    return of(size(), i -> change.apply(get(i)));
  }

  /** This plus a multiple of another. */
  public RealVector plus(Real factor, RealVector other) {
    return factor.isZero() ? this : of(size(), i -> get(i).plus(factor.times(other.get(i))));
  }

  Real dot(RealVector other) {
    Real sum = Real.ZERO;
    for (int i = 0; i < size(); i++) {
      sum = sum.plus(get(i).times(other.get(i)));
    }
    return sum;
  }

  boolean isZero() {
    return entries.stream().allMatch(Real::isZero);
  }

  public boolean isExact() {
    return entries.stream().allMatch(Real::isExact);
  }

  /** See {@link Real#isSameAs}. */
  public boolean isSameAs(RealVector other) {
    return IntStream.range(0, size()).allMatch(i -> get(i).isSameAs(other.get(i)));
  }

  /** Whether some entry surely differs. */
  public boolean differsFrom(RealVector other) {
    return IntStream.range(0, size()).anyMatch(i -> get(i).minus(other.get(i)).isNonzero());
  }

  /** See {@link Real#near}. */
  public List<Rational> near() {
    return entries.stream().map(Real::near).toList();
  }
}
