package crease.mapfile.internal;

import crease.base.BadInputException;
import crease.exact.HalfPlane;
import crease.exact.Interval;
import crease.exact.Point;
import crease.exact.Rational;
import crease.mapfile.internal.Polynomial.Monomial;
import crease.model.Parameter;
import crease.model.ParameterBox;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The expression a x + b y + c, whose coefficients are functions of the parameters.
 *
 * @param divisors all that its text divides by; it has a value where none of them is zero
 */
record Formula(Quotient a, Quotient b, Quotient c, List<Divisor> divisors) {
  static final List<String> COORDINATES = List.of("x", "y");

  /**
   * Takes a function of x, y and the parameters apart.
   *
   * @throws BadInputException if it is not affine in x and y
   */
  static Formula of(Quotient function, List<Divisor> divisors, List<Parameter> parameters) {
    if (function.numerator().degree(COORDINATES::contains) > 1
        || divisors.stream().anyMatch(d -> d.numerator().degree(COORDINATES::contains) > 0)) {
      throw new BadInputException(
          "not affine in x and y"
              + bend(function, divisors, parameters).map(witness -> ": " + witness).orElse("")
              + "; multiply and divide x and y by numbers and parameters only");
    }
    return new Formula(
        part(function, Monomial.of("x")),
        part(function, Monomial.of("y")),
        part(function, Monomial.ONE),
        List.copyOf(divisors));
  }

  private static Quotient part(Quotient function, Monomial monomial) {
    Polynomial part = function.numerator().coefficient(monomial, COORDINATES::contains);
    return new Quotient(part, part.isZero() ? Map.of() : function.factors());
  }

  /**
   * Evidence that a function is not affine: three equally spaced points on a line, where the middle
   * value is not the mean of the outer two.
   */
  private static Optional<String> bend(
      Quotient function, List<Divisor> divisors, List<Parameter> parameters) {
    Map<String, Interval> presets = new LinkedHashMap<>();
    List<String> used =
        Stream.concat(function.numerator().variables(), function.denominator().variables())
            .toList();
    parameters.forEach(p -> presets.put(p.name(), Interval.of(p.preset().orElse(Rational.ONE))));
    String where =
        presets.keySet().stream()
            .filter(used::contains)
            .map(name -> " " + name + "=" + presets.get(name))
            .collect(Collectors.joining());
    for (int k = 0; k < 25; k++) {
      for (int[] step : new int[][] {{1, 0}, {0, 1}, {1, 1}}) {
        List<Point> points = new ArrayList<>();
        List<Rational> values = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
          Point point = Point.of(k % 5 + i * step[0], k / 5 + i * step[1]);
          Map<String, Interval> all = new HashMap<>(presets);
          all.putAll(Map.of("x", Interval.of(point.x()), "y", Interval.of(point.y())));
          ParameterBox at = new ParameterBox(all);
          if (divisors.stream().allMatch(divisor -> divisor.numerator().at(at).signum() != 0)) {
            points.add(point);
            values.add(function.at(at));
          }
        }
        if (values.size() == 3
            && !values.get(0).plus(values.get(2)).equals(values.get(1).times(Rational.of(2)))) {
          return Optional.of(
              (where.isEmpty() ? "" : "with" + where + ", ")
                  + "its value at %s is not midway between those at %s and %s"
                      .formatted(points.get(1), points.get(0), points.get(2)));
        }
      }
    }
    return Optional.empty();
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
