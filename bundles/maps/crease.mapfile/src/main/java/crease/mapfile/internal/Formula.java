package crease.mapfile.internal;

import crease.base.BadInputException;
import crease.exact.HalfPlane;
import crease.mapfile.internal.Polynomial.Monomial;
import crease.model.ParameterBox;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The expression a x + b y + c, whose coefficients are functions of the parameters.
 *
 * @param divisors all that its text divides by; it has a value where none of them is zero
 */
record Formula(Quotient a, Quotient b, Quotient c, List<Divisor> divisors) {
  static final List<String> COORDINATES = List.of("x", "y");

  /** Takes a function of x, y and the parameters apart, if it is affine in x and y. */
  static Optional<Formula> of(Quotient function, List<Divisor> divisors) {
    if (degree(function) > 1
        || divisors.stream().anyMatch(d -> d.numerator().degree(COORDINATES::contains) > 0)) {
      return Optional.empty();
    }
    return Optional.of(
        new Formula(
            part(function, Monomial.of("x")),
            part(function, Monomial.of("y")),
            part(function, Monomial.ONE),
            List.copyOf(divisors)));
  }

  /** The degree of a function's numerator in x and y. */
  static int degree(Quotient function) {
    return function.numerator().degree(COORDINATES::contains);
  }

  /** What multiplies x, y or 1 in a function. */
  static Quotient part(Quotient function, Monomial monomial) {
    Polynomial part = function.numerator().coefficient(monomial, COORDINATES::contains);
    return new Quotient(part, part.isZero() ? Map.of() : function.factors());
  }

  /** The parameters that the text depends on. */
  Stream<String> parameters() {
    return Stream.concat(
            Stream.of(a, b, c).map(Quotient::numerator), divisors.stream().map(Divisor::numerator))
        .flatMap(Polynomial::variables);
  }

  /** Whether a parameter is a factor of the constant term, once, and occurs nowhere else. */
  boolean isScaledBy(String parameter) {
    Polynomial proportional = c.numerator().coefficient(Monomial.of(parameter), parameter::equals);
    return proportional.terms().size() == c.numerator().terms().size()
        && Stream.concat(
                Stream.of(
                    a.numerator(),
                    b.numerator(),
                    a.denominator(),
                    b.denominator(),
                    c.denominator()),
                divisors.stream().map(Divisor::numerator))
            .flatMap(Polynomial::variables)
            .noneMatch(parameter::equals);
  }

  /**
   * Makes sure that this has a value all over a box.
   *
   * @throws BadInputException if a divisor is, or may be, zero there
   */
  void refuseZeroDivisors(ParameterBox box) {
    divisors.forEach(divisor -> divisor.refuseZero(box));
  }

  /** Where this is at least 0. */
  HalfPlane halfPlane(ParameterBox point) {
    return HalfPlane.of(a.at(point), b.at(point), c.at(point));
  }
}
