package crease.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An exact fraction.
 *
 * <p>Reducing to lowest terms would cost a hundred times as much as a product, so only division
 * does it. Sums take the least common denominator, which keeps the digits of a polynomial in
 * proportion to its degree. Every public method behaves as if the fraction were in lowest terms.
 */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = of(0);
  public static final Rational ONE = of(1);

  /** The most characters, and the largest decimal exponent, of a number that a user types. */
  public static final int TYPED_LIMIT = 300;

  // The denominator is positive, and may share a factor with the numerator.
  final BigInteger numerator;
  final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static Rational of(long integer) {
    return new Rational(BigInteger.valueOf(integer), BigInteger.ONE);
  }

  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /**
   * The fraction.
   *
   * @throws ArithmeticException if the denominator is zero
   */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    return denominator.signum() > 0
        ? new Rational(numerator, denominator)
        : new Rational(numerator.negate(), denominator.negate());
  }

  public static Rational of(BigDecimal decimal) {
    return decimal.scale() <= 0
        ? new Rational(decimal.toBigIntegerExact(), BigInteger.ONE)
        : of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }

  /**
   * Exactly the number written, as a decimal ({@code -.7}, {@code 1e-3}) or a fraction ({@code
   * 27/20}). A Unicode minus sign is a minus.
   *
   * @throws NumberFormatException saying what is wrong and how to fix it, if the text is no such
   *     number or is past {@link #TYPED_LIMIT}
   */
  public static Rational parse(String text) {
    return parse(text, TYPED_LIMIT);
  }

  /** As {@link #parse(String)}, with another limit on the length and on the exponent. */
  public static Rational parse(String text, int limit) {
    return RationalText.parse(text, limit);
  }

  /** The numerator in lowest terms. */
  public BigInteger numerator() {
    return reduced().numerator;
  }

  /** The positive denominator in lowest terms. */
  public BigInteger denominator() {
    return reduced().denominator;
  }

  private Rational reduced() {
    BigInteger common = Gcd.of(numerator, denominator);
    return new Rational(Integers.over(numerator, common), Integers.over(denominator, common));
  }

  /** Integers in the same ratios as the values: each value times one positive number. */
  public static List<BigInteger> clearDenominators(Rational... values) {
    BigInteger common = Integers.denominator(values);
    return Stream.of(values).map(value -> Integers.numerator(value, common)).toList();
  }

  /** The least such integers. They depend on the values alone, and not on how they came about. */
  public static List<BigInteger> leastIntegers(Rational... values) {
    List<BigInteger> whole = clearDenominators(values);
    BigInteger factor = BigInteger.ZERO;
    for (int i = 0; i < whole.size() && !factor.equals(BigInteger.ONE); i++) {
      factor = Gcd.of(factor, whole.get(i));
    }
    BigInteger common = factor;
    return common.bitLength() <= 1 ? whole : whole.stream().map(one -> one.divide(common)).toList();
  }

  public int signum() {
    return numerator.signum();
  }

  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  public Rational plus(Rational other) {
    BigInteger common = Integers.leastMultiple(denominator, other.denominator);
    return new Rational(
        Integers.numerator(this, common).add(Integers.numerator(other, common)), common);
  }

  public Rational minus(Rational other) {
    return plus(other.negate());
  }

  public Rational times(Rational other) {
    return new Rational(
        Integers.times(numerator, other.numerator), Integers.times(denominator, other.denominator));
  }

  /**
   * The quotient.
   *
   * @throws ArithmeticException if the other is zero
   */
  public Rational over(Rational other) {
    return of(numerator.multiply(other.denominator), denominator.multiply(other.numerator))
        .reduced();
  }

  /** This to a power that is not negative. */
  public Rational pow(int exponent) {
    return exponent == 1 ? this : new Rational(numerator.pow(exponent), denominator.pow(exponent));
  }

  public Rational min(Rational other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public Rational max(Rational other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public boolean isAbove(Rational other) {
    return compareTo(other) > 0;
  }

  public boolean isBelow(Rational other) {
    return compareTo(other) < 0;
  }

  /** This as a decimal of at most so many significant digits. */
  public BigDecimal round(int digits, RoundingMode mode) {
    return new BigDecimal(numerator)
        .divide(new BigDecimal(denominator), new MathContext(digits, mode))
        .stripTrailingZeros();
  }

  /** The nearest double, within the range of normal doubles: for searching and drawing only. */
  public double toDouble() {
    return Integers.quotient(numerator, denominator);
  }

  /** Seven significant digits, for reports. */
  public String toShortString() {
    return RationalText.format(round(7, RoundingMode.HALF_EVEN));
  }

  @Override
  public int compareTo(Rational other) {
    if (signum() != other.signum() || denominator.equals(other.denominator)) {
      return numerator.compareTo(other.numerator);
    }
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Rational other && compareTo(other) == 0;
  }

  @Override
  public int hashCode() {
    Rational lowest = reduced();
    return 31 * lowest.numerator.hashCode() + lowest.denominator.hashCode();
  }

  /** Whether it has a finite decimal form, in which {@link #toString} writes it. */
  public boolean isDecimal() {
    return !toString().contains("/");
  }

  /** The exact value: a decimal where there is one, and a fraction elsewhere. */
  @Override
  public String toString() {
    return RationalText.format(this);
  }
}
