package crease.exact.interval;

import crease.exact.Interval;
import crease.exact.Rational;
import java.math.BigInteger;

/**
 * The interval from low 2^exponent to high 2^exponent. Sums and products are exact. Whatever takes
 * a number of bits rounds the low end down and the high end up.
 */
public record Dyadic(BigInteger low, BigInteger high, int exponent) {
  static final Dyadic ONE = of(BigInteger.ONE);

  static Dyadic of(BigInteger whole) {
    return new Dyadic(whole, whole, 0);
  }

  static Dyadic of(long whole) {
    return of(BigInteger.valueOf(whole));
  }

  /** Encloses a number, to so many significant bits. */
  public static Dyadic of(Rational value, int bits) {
    return quotient(value.numerator(), value.denominator(), bits);
  }

  /** Encloses a fraction with a positive denominator, to so many significant bits. */
  static Dyadic quotient(BigInteger numerator, BigInteger denominator, int bits) {
    int exponent = numerator.bitLength() - denominator.bitLength() - bits - 1;
    BigInteger[] division =
        numerator
            .shiftLeft(Math.max(0, -exponent))
            .divideAndRemainder(denominator.shiftLeft(Math.max(0, exponent)));
    // The quotient is cut towards 0, and the remainder has the sign of what was cut off.
    BigInteger beyond = division[0].add(BigInteger.valueOf(division[1].signum()));
    return new Dyadic(division[0].min(beyond), division[0].max(beyond), exponent);
  }

  /** The number whole 2^exponent. */
  static Rational rational(BigInteger whole, int exponent) {
    return Rational.of(
        whole.shiftLeft(Math.max(0, exponent)), BigInteger.ONE.shiftLeft(Math.max(0, -exponent)));
  }

  public Interval exact() {
    return new Interval(rational(low, exponent), rational(high, exponent));
  }

  /** The same interval in units of 2^unit, rounded outwards if these are coarser. */
  Dyadic inUnits(int unit) {
    // A shift to the right rounds down, whatever the sign.
    int shift = unit - exponent;
    return new Dyadic(low.shiftRight(shift), high.negate().shiftRight(shift).negate(), unit);
  }

  /** With ends of at most so many bits. */
  public Dyadic rounded(int bits) {
    int excess = Math.max(low.bitLength(), high.bitLength()) - bits;
    return excess > 0 ? inUnits(exponent + excess) : this;
  }

  /** Whether the width is below about 2^-bits of the size. */
  boolean isAccurateTo(int bits) {
    return high.subtract(low).bitLength() + bits < low.bitLength();
  }

  /** This times 2^power. */
  Dyadic scaled(int power) {
    return new Dyadic(low, high, exponent + power);
  }

  /** The least interval that holds both. */
  public Dyadic hull(Dyadic other) {
    int unit = Math.min(exponent, other.exponent);
    Dyadic one = inUnits(unit);
    Dyadic two = other.inUnits(unit);
    return new Dyadic(one.low.min(two.low), one.high.max(two.high), unit);
  }

  /** The greatest absolute value, as a point. */
  public Dyadic magnitude() {
    BigInteger most = low.abs().max(high.abs());
    return new Dyadic(most, most, exponent);
  }

  public Dyadic negate() {
    return new Dyadic(high.negate(), low.negate(), exponent);
  }

  public Dyadic plus(Dyadic other) {
    if (exponent < other.exponent) {
      return other.plus(this);
    }
    int shift = exponent - other.exponent;
    return new Dyadic(
        low.shiftLeft(shift).add(other.low), high.shiftLeft(shift).add(other.high), other.exponent);
  }

  Dyadic minus(Dyadic other) {
    return plus(other.negate());
  }

  public Dyadic times(Dyadic other) {
    BigInteger a = low.multiply(other.low);
    BigInteger b = low.multiply(other.high);
    BigInteger c = high.multiply(other.low);
    BigInteger d = high.multiply(other.high);
    return new Dyadic(a.min(b).min(c.min(d)), a.max(b).max(c.max(d)), exponent + other.exponent);
  }

  /** The quotient, to so many significant bits. */
  public Dyadic over(Dyadic other, int bits) {
    if (other.low.signum() * other.high.signum() <= 0) {
      throw new ArithmeticException("a divisor may be zero");
    }
    // 1/y lies from 1/high to 1/low, which is from low to high over their positive product.
    Dyadic share = quotient(BigInteger.ONE, other.low.multiply(other.high), bits);
    return times(new Dyadic(other.low, other.high, -other.exponent)).times(share).rounded(bits);
  }
}
