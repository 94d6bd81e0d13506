package crease.cycles.internal.affine;

import java.math.BigDecimal;
import java.math.MathContext;

/** A rounded complex number of any size. It serves to show roots, and decides nothing. */
public record Complex(BigDecimal real, BigDecimal imaginary) {
  static final MathContext DIGITS = new MathContext(36);
  static final Complex ZERO = of(BigDecimal.ZERO);
  static final Complex ONE = of(BigDecimal.ONE);

  static Complex of(BigDecimal real) {
    return new Complex(real, BigDecimal.ZERO);
  }

  Complex plus(Complex other) {
    return new Complex(real.add(other.real, DIGITS), imaginary.add(other.imaginary, DIGITS));
  }

  Complex minus(Complex other) {
    return plus(new Complex(other.real.negate(), other.imaginary.negate()));
  }

  Complex times(Complex other) {
    return new Complex(
        real.multiply(other.real).subtract(imaginary.multiply(other.imaginary), DIGITS),
        real.multiply(other.imaginary).add(imaginary.multiply(other.real), DIGITS));
  }

  /** The quotient, or 0 if the other is 0. */
  Complex over(Complex other) {
    BigDecimal square = other.square();
    if (square.signum() == 0) {
      return ZERO;
    }
    Complex top = times(new Complex(other.real, other.imaginary.negate()));
    return new Complex(top.real.divide(square, DIGITS), top.imaginary.divide(square, DIGITS));
  }

  /** The square of the modulus. */
  BigDecimal square() {
    return real.multiply(real).add(imaginary.multiply(imaginary), DIGITS);
  }
}
