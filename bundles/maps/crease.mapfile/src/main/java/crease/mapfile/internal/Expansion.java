package crease.mapfile.internal;

import crease.base.BadInputException;
import crease.base.Names;
import crease.exact.Interval;
import crease.exact.Rational;
import crease.mapfile.internal.Polynomial.Monomial;
import crease.model.ParameterBox;
import crease.model.formula.Enclosures;
import crease.model.formula.Equations;
import crease.model.formula.Operation;
import crease.model.formula.Term;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Multiplies out the terms of a map over a box, as rational functions of x, y and the ranged
 * parameters. A number that is no such function, like cos(t), becomes one more ranged parameter,
 * whose range encloses it. What holds all over that larger box holds for the map.
 */
final class Expansion {
  /** The map is not affine on a piece. */
  static final class NotAffine extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotAffine(String text) {
      super(text, null, false, false);
    }
  }

  private static final int DIGITS = 30;

  private final Equations equations;
  private final Map<String, Interval> ranges = new LinkedHashMap<>();

  /** The parameters that were made, by the operation and operands that they stand for. */
  private final Map<List<Object>, Quotient> made = new HashMap<>();

  private final PieceWork work = new PieceWork();
  private final ParameterBox given;
  private ParameterBox box = new ParameterBox(Map.of());

  Expansion(Equations equations, ParameterBox given) {
    this.equations = equations;
    this.given = given;
  }

  /** The ranges of all the parameters that the values so far depend on. */
  ParameterBox box() {
    return box;
  }

  PieceWork work() {
    return work;
  }

  /** Whether all values so far are exact. */
  boolean isExact() {
    return ranges.isEmpty();
  }

  /**
   * The value of a name, or of an operation without borders.
   *
   * @throws BadInputException if it may be undefined somewhere in the box
   * @throws NotAffine if it is no polynomial in x and y
   */
  Quotient apply(Term term, List<Quotient> operands) {
    work.combining(operands);
    return switch (term.operation()) {
      case NUMBER -> Quotient.of(term.number());
      case VARIABLE ->
          Quotient.of(
              Polynomial.of(Formula.COORDINATES.get(equations.variables().indexOf(term.text()))));
      case PARAMETER ->
          made.computeIfAbsent(List.of(term), key -> within(given.range(term.text())));
      case PI -> isPiRescaled() ? within(given.range(Equations.PI)) : enclosed(term, operands);
      case NEGATE -> operands.get(0).negate();
      case ADD -> shortened(operands.get(0).plus(operands.get(1)), term);
      case SUBTRACT -> shortened(operands.get(0).minus(operands.get(1)), term);
      case MULTIPLY -> shortened(operands.get(0).times(operands.get(1)), term);
      case DIVIDE -> over(operands.get(0), operands.get(1), term);
      case UNDEFINED ->
          throw new BadInputException(
              "the pieces leave a gap; mend \"where\" so that they cover the plane");
      case POWER -> power(term, operands);
      default -> enclosed(term, operands);
    };
  }

  /** Whether the box gives the constant a value, as it may if that only sets the {@link Scales}. */
  private boolean isPiRescaled() {
    return given.ranges().containsKey(Equations.PI)
        && !equations.parameters().contains(Equations.PI);
  }

  /** The quotient u / v, which occurs in a term. */
  Quotient over(Quotient u, Quotient v, Term term) {
    Interval divisor = bounds(v, term);
    if (divisor.low().signum() * divisor.high().signum() <= 0) {
      throw undefined(term, divisor.isPoint() ? "division by zero" : "a divisor may be zero");
    }
    return shortened(u.over(v), term);
  }

  /** Bounds on a value that depends on parameters alone. */
  Interval bounds(Quotient value) {
    work.bounding(value, box);
    return value
        .bounds(box)
        .orElseThrow(
            () -> new BadInputException("a divisor may be zero in " + given + "; narrow the box"));
  }

  private Interval bounds(Quotient operand, Term term) {
    if (Formula.degree(operand) > 0) {
      throw new NotAffine(term.text());
    }
    return bounds(operand);
  }

  private Quotient power(Term term, List<Quotient> operands) {
    Interval exponent = bounds(operands.get(1), term);
    Rational count = exponent.low().abs();
    if (!exponent.isPoint()
        || !count.denominator().equals(BigInteger.ONE)
        || count.isAbove(Rational.of(MapFileLimits.DEGREE))) {
      return enclosed(term, operands);
    }
    Quotient one = Quotient.of(Rational.ONE);
    Quotient product = one;
    for (int n = count.numerator().intValueExact(); n > 0; n--) {
      work.combining(List.of(product, operands.get(0)));
      product = shortened(product.times(operands.get(0)), term);
    }
    return exponent.low().signum() < 0 ? over(one, product, term) : product;
  }

  private Quotient enclosed(Term term, List<Quotient> operands) {
    Operation operation = term.operation();
    return made.computeIfAbsent(
        List.of(operation, operands),
        key -> {
          List<Interval> ranged = operands.stream().map(one -> bounds(one, term)).toList();
          try {
            return within(Enclosures.rounded(Enclosures.apply(term, ranged), DIGITS));
          } catch (ArithmeticException e) {
            throw undefined(term, String.valueOf(e.getMessage()));
          }
        });
  }

  /** If a value has grown past the limits, its three coefficients become new parameters. */
  private Quotient shortened(Quotient value, Term term) {
    if (value.excess().isEmpty()) {
      return value;
    }
    if (Formula.degree(value) > 1) {
      throw new NotAffine(term.text());
    }
    Quotient sum = Quotient.of(Rational.ZERO);
    for (Monomial monomial : List.of(Monomial.of("x"), Monomial.of("y"), Monomial.ONE)) {
      Interval coefficient = Enclosures.rounded(bounds(Formula.part(value, monomial)), DIGITS);
      coefficient.ends().forEach(end -> Quotient.of(end).refuseExcess());
      Quotient power = Quotient.of(new Polynomial(Map.of(monomial, Rational.ONE)));
      sum = sum.plus(power.times(within(coefficient)));
    }
    return sum;
  }

  /** A number, or a new parameter with this range. Its name is none that a user can give. */
  private Quotient within(Interval range) {
    if (range.isPoint()) {
      return Quotient.of(range.low());
    }
    if (ranges.size() == MapFileLimits.ENCLOSED_NUMBERS) {
      throw MapFileLimits.past(MapFileLimits.ENCLOSED_NUMBERS, "numbers that have to be enclosed");
    }
    String name = "#" + ranges.size();
    ranges.put(name, range);
    box = new ParameterBox(ranges);
    return Quotient.of(Polynomial.of(name));
  }

  private BadInputException undefined(Term term, String cause) {
    return new BadInputException(
        "%s %s%s: %s; %s"
            .formatted(
                Names.quote(term.text()),
                given.isSingle() ? "has no value" : "may have no value",
                given.ranges().isEmpty() ? "" : " at " + given,
                cause,
                given.isSingle() ? "choose other values" : "narrow the box"));
  }
}
