package crease.exact.interval;

import crease.exact.Rational;
import java.math.BigInteger;
import java.util.List;

/** The argument p/q of a function, with q positive. It need not be in lowest terms. */
record Fraction(BigInteger p, BigInteger q) {
  static Fraction of(Rational value) {
    List<BigInteger> whole = Rational.clearDenominators(value, Rational.ONE);
    return new Fraction(whole.get(0), whole.get(1));
  }

  /** A whole k for which the absolute value, unless it is 0, lies between 2^(k-1) and 2^(k+1). */
  int scale() {
    return p.abs().bitLength() - q.bitLength();
  }

  /** Whether the absolute value is at most a/b. */
  boolean isWithin(int a, int b) {
    return p.abs().multiply(BigInteger.valueOf(b)).compareTo(q.multiply(BigInteger.valueOf(a)))
        <= 0;
  }

  /** This times 2^power. */
  Fraction scaled(int power) {
    return new Fraction(p.shiftLeft(Math.max(0, power)), q.shiftLeft(Math.max(0, -power)));
  }

  Fraction negate() {
    return new Fraction(p.negate(), q);
  }

  /** (u - 1)/(u + 1), for a positive u. */
  Fraction cayley() {
    return new Fraction(p.subtract(q), p.add(q));
  }

  Dyadic enclosed(int bits) {
    return Dyadic.quotient(p, q, bits);
  }
}
