package crease.cycles.internal.affine;

import crease.exact.Rational;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * A polynomial in one unknown.
 *
 * @param coefficients the constant first
 */
public record Polynomial(List<Real> coefficients) {
  public Polynomial {
    coefficients = List.copyOf(coefficients);
  }

  static Polynomial of(int length, IntFunction<Real> coefficient) {
    return new Polynomial(RealVector.of(length, coefficient).entries());
  }

  /** One less than the number of coefficients, even if the last is zero. */
  public int degree() {
    return coefficients.size() - 1;
  }

  /** The coefficient of a power, which is 0 beyond the ends. */
  public Real get(int power) {
    return power >= 0 && power <= degree() ? coefficients.get(power) : Real.ZERO;
  }

  /** The coefficients of the lowest powers. */
  List<Real> first(int count) {
    return of(count, this::get).coefficients;
  }

  /** Of a monic polynomial. For a characteristic one, it is the determinant. */
  public Real productOfRoots() {
    return degree() % 2 == 0 ? get(0) : get(0).negate();
  }

  public boolean isExact() {
    return coefficients.stream().allMatch(Real::isExact);
  }

  public Real at(Real point) {
    Real value = Real.ZERO;
    for (int power = degree(); power >= 0; power--) {
      value = value.times(point).plus(get(power));
    }
    return value;
  }

  Polynomial map(UnaryOperator<Real> change) {
    return new Polynomial(coefficients.stream().map(change).toList());
  }

  /** The polynomial whose roots are the reciprocals. */
  Polynomial reversed() {
    return of(degree() + 1, power -> get(degree() - power));
  }

  /** The polynomial s -&gt; this(radius s). */
  Polynomial scaled(Rational radius) {
    return of(degree() + 1, power -> get(power).times(Real.of(radius.pow(power))));
  }

  /** This plus a multiple of another. */
  Polynomial plus(Real factor, Polynomial other) {
    int length = Math.max(degree(), other.degree()) + 1;
    return of(length, power -> get(power).plus(factor.times(other.get(power))).reduced());
  }

  Polynomial times(Polynomial other) {
    RealVector own = new RealVector(coefficients);
    return of(
        degree() + other.degree() + 1,
        power -> own.dot(RealVector.of(own.size(), i -> other.get(power - i))));
  }

  /** This times s^power. A negative power drops the lowest coefficients. */
  Polynomial shifted(int power) {
    return of(degree() + 1 + power, i -> get(i - power));
  }

  Polynomial derivative() {
    return of(degree(), power -> get(power + 1).times(Real.of(power + 1L)));
  }

  /** Without leading coefficients that are zero. */
  Polynomial trimmed() {
    int length = degree() + 1;
    while (length > 0 && get(length - 1).isZero()) {
      length--;
    }
    return of(length, this::get);
  }

  record Division(Polynomial quotient, Polynomial remainder) {}

  /** Long division of exact polynomials, by one that is trimmed and not zero. */
  Division dividedBy(Polynomial divisor) {
    List<Real> falling = new ArrayList<>();
    Polynomial rest = this;
    for (int power = degree() - divisor.degree(); power >= 0; power--) {
      Real factor = rest.get(power + divisor.degree()).over(divisor.get(divisor.degree()));
      falling.add(factor);
      rest = rest.plus(factor.negate(), divisor.shifted(power));
    }
    return new Division(new Polynomial(falling).reversed(), rest.trimmed());
  }

  /**
   * Of an exact polynomial that is trimmed and not zero: itself, its derivative, and the negated
   * remainders of Euclid's algorithm. The last is a greatest common divisor of the first two.
   */
  List<Polynomial> sturmChain() {
    List<Polynomial> chain = new ArrayList<>(List.of(this));
    Polynomial next = derivative();
    while (next.degree() >= 0) {
      Polynomial before = chain.get(chain.size() - 1);
      chain.add(next);
      next = before.dividedBy(next).remainder().map(Real::negate);
    }
    return chain;
  }
}
