package crease.cycles.internal.affine;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.exact.interval.Dyadic;
import crease.model.formula.Enclosures;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A real number: a rational, or else an interval that holds it. Arithmetic on rationals is exact,
 * and all other arithmetic is that of {@link Dyadic}, which rounds outwards. A test such as {@link
 * #isPositive} is true only if it holds all over the interval.
 *
 * <p>A rational multiple of a power of one {@link #symbol} is remembered as that, so that such
 * numbers cancel exactly. So a map with mod(u, 2 pi) is decided like one with mod(u, 1).
 */
public final class Real {
  public static final Real ZERO = of(Rational.ZERO);
  public static final Real ONE = of(Rational.ONE);

  private static final int MOST_POWER = 64;

  /** Dyadic have some 50 digits, of which 30 are shown. */
  private static final int BITS = 170;

  private static final int DIGITS_SHOWN = 30;

  /** The number factor symbol^power, where neither factor nor power is 0. */
  private record Monomial(Rational factor, Real symbol, int power) {
    boolean isLike(Monomial other) {
      return symbol.equals(other.symbol) && power == other.power;
    }

    Real with(Rational otherFactor, int otherPower) {
      if (otherFactor.signum() == 0 || otherPower == 0) {
        return of(otherFactor);
      }
      Real number = new Real(null, new Monomial(otherFactor, symbol, otherPower), null);
      return Math.abs(otherPower) > MOST_POWER ? number.enclosed() : number;
    }

    Dyadic ends() {
      Real value = of(factor).enclosed();
      for (int i = 0; i < Math.abs(power); i++) {
        value = power > 0 ? value.times(symbol) : value.over(symbol);
      }
      return value.ends();
    }
  }

  private final @Nullable Rational exact;
  private final @Nullable Monomial monomial;

  /**
   * A rational or a monomial gets its ends when they are first needed. Threads may race to the same
   * result.
   */
  private @Nullable Dyadic ends;

  private Real(@Nullable Rational exact, @Nullable Monomial monomial, @Nullable Dyadic ends) {
    this.monomial = monomial;
    this.exact = exact;
    this.ends = ends;
  }

  public static Real of(long whole) {
    return of(Rational.of(whole));
  }

  public static Real of(Rational value) {
    return new Real(value, null, null);
  }

  /** A number in an interval. */
  public static Real of(Interval range) {
    return range.isPoint() ? of(range.low()) : of(range.low()).hull(of(range.high()));
  }

  /** One number in an interval, which is known again wherever the result is used. */
  static Real symbol(Interval range) {
    Real number = of(range);
    return number.isExact() ? number : new Real(null, new Monomial(Rational.ONE, number, 1), null);
  }

  private static Real between(Dyadic ends) {
    return ends.low().signum() == 0 && ends.high().signum() == 0
        ? ZERO
        : new Real(null, null, ends.rounded(BITS));
  }

  private Dyadic ends() {
    Dyadic known = ends;
    if (known == null) {
      known = monomial != null ? monomial.ends() : Dyadic.of(Objects.requireNonNull(exact), BITS);
      ends = known;
    }
    return known;
  }

  public boolean isExact() {
    return exact != null;
  }

  public boolean isZero() {
    return exact != null && exact.signum() == 0;
  }

  public boolean isPositive() {
    return (exact != null ? exact.signum() : ends().low().signum()) > 0;
  }

  public boolean isNegative() {
    return (exact != null ? exact.signum() : ends().high().signum()) < 0;
  }

  public boolean isNonzero() {
    return isPositive() || isNegative();
  }

  /**
   * Whether the two are surely equal. Equal intervals do not show that, unless they are one object.
   */
  public boolean isSameAs(Real other) {
    return equals(other)
        || (exact != null && exact.equals(other.exact))
        || (monomial != null && monomial.equals(other.monomial));
  }

  public Real negate() {
    if (monomial != null) {
      return monomial.with(monomial.factor.negate(), monomial.power);
    }
    return exact != null ? of(exact.negate()) : between(ends().negate());
  }

  public Real plus(Real other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (exact != null && other.exact != null) {
      return of(exact.plus(other.exact));
    }
    if (monomial != null && other.monomial != null && monomial.isLike(other.monomial)) {
      return monomial.with(monomial.factor.plus(other.monomial.factor), monomial.power);
    }
    return between(ends().plus(other.ends()));
  }

  public Real minus(Real other) {
    return plus(other.negate());
  }

  public Real times(Real other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    if (exact != null && other.exact != null) {
      return of(exact.times(other.exact));
    }
    if (exact != null && other.monomial != null) {
      return other.times(this);
    }
    if (monomial != null && other.exact != null) {
      return monomial.with(monomial.factor.times(other.exact), monomial.power);
    }
    if (monomial != null
        && other.monomial != null
        && monomial.symbol.equals(other.monomial.symbol)) {
      return monomial.with(
          monomial.factor.times(other.monomial.factor), monomial.power + other.monomial.power);
    }
    return between(ends().times(other.ends()));
  }

  /**
   * The quotient, in lowest terms if it is exact.
   *
   * @throws ArithmeticException if the other may be zero
   */
  public Real over(Real other) {
    if (!other.isNonzero()) {
      throw new ArithmeticException(other.isZero() ? "division by zero" : "a divisor may be zero");
    }
    if (exact != null && other.exact != null) {
      return of(exact.over(other.exact));
    }
    return times(other.reciprocal());
  }

  private Real reciprocal() {
    if (exact != null) {
      return of(Rational.ONE.over(exact));
    }
    return monomial != null
        ? monomial.with(Rational.ONE.over(monomial.factor), -monomial.power)
        : between(ONE.ends().over(ends(), BITS));
  }

  /** The same number in lowest terms, which keeps repeated elimination from doubling its digits. */
  Real reduced() {
    if (monomial != null) {
      return monomial.with(monomial.factor.over(Rational.ONE), monomial.power);
    }
    return exact != null ? over(ONE) : this;
  }

  /** A number of which it is only known that it lies between this one and the other. */
  Real hull(Real other) {
    return exact != null && isSameAs(other) ? this : between(ends().hull(other.ends()));
  }

  /** The same number as an interval, whose digits cannot grow. Zero stays exact. */
  Real enclosed() {
    return between(ends());
  }

  /** An upper bound of the absolute value. */
  Real magnitude() {
    return between(ends().magnitude());
  }

  public Interval enclosure() {
    return exact != null ? Interval.of(exact) : ends().exact();
  }

  /** The number if it is exact, and else one near it, for searches and display: 0 if it may be. */
  public Rational near() {
    if (exact != null) {
      return exact;
    }
    return isNonzero()
        ? Rational.of(enclosure().middle().round(DIGITS_SHOWN, RoundingMode.HALF_UP))
        : Rational.ZERO;
  }

  /** The exact value, or else {@code LOW:HIGH}. */
  @Override
  public String toString() {
    return Enclosures.rounded(enclosure(), DIGITS_SHOWN).toString();
  }
}
