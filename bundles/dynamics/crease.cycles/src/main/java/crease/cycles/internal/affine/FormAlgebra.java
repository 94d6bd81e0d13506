package crease.cycles.internal.affine;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.formula.Cases;
import crease.model.formula.Enclosures;
import crease.model.formula.Term;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The values of a piecewise-linear map's terms as affine forms, and its regions as convex sets. */
sealed class FormAlgebra implements Cases.Algebra<Form, ConvexSet> {
  /** The range of a form is sought up to this far from one of its values. */
  private static final int REACH = 1 << 13;

  private final List<String> variables;
  private final Constants constants;

  FormAlgebra(List<String> variables, Constants constants) {
    this.variables = variables;
    this.constants = constants;
  }

  /** The algebra that finds only the pieces whose closures may hold a point. */
  FormAlgebra about(RealVector point) {
    return new About(this, point);
  }

  @Override
  public Form number(Rational value) {
    return constant(Interval.of(value));
  }

  @Override
  public Form apply(Term term, List<Form> operands) {
    if (!term.varies()) {
      return Form.constant(variables.size(), constants.of(term));
    }
    return switch (term.operation()) {
      case VARIABLE -> Form.coordinate(variables.size(), variables.indexOf(term.text()));
      case ADD -> operands.get(0).plus(operands.get(1));
      case SUBTRACT -> minus(operands.get(0), operands.get(1));
      case NEGATE -> operands.get(0).negate();
      case MULTIPLY ->
          isProductOfSteps(term, operands)
              ? ofConstants(term, operands)
              : times(operands.get(0), operands.get(1));
      case DIVIDE -> over(operands.get(0), operands.get(1), term);
      // Of the rest, only a first power can have an operand that is not constant on the piece.
      default -> operands.get(0).isConstant() ? ofConstants(term, operands) : operands.get(0);
    };
  }

  /** Repeated squares of a floor could be of any length, and {@link #ofConstants} limits that. */
  private static boolean isProductOfSteps(Term term, List<Form> operands) {
    return term.operands().stream().allMatch(Term::varies)
        && operands.stream().allMatch(Form::isConstant);
  }

  Form ofConstants(Term term, List<Form> operands) {
    return constant(
        TermValues.apply(term, operands.stream().map(u -> u.constant().enclosure()).toList()));
  }

  @Override
  public Form minus(Form u, Form v) {
    return u.minus(v);
  }

  @Override
  public Form times(Form u, Form v) {
    return u.isConstant() ? v.times(u.constant()) : u.times(v.constant());
  }

  @Override
  public Form over(Form u, Form v, Term term) {
    try {
      return u.map(coefficient -> coefficient.over(v.constant()));
    } catch (ArithmeticException e) {
      throw TermValues.undefined(term, e);
    }
  }

  @Override
  public Optional<ConvexSet> above(ConvexSet region, Form value, boolean strictly) {
    Side side = new Side(value, strictly);
    return value.isConstant() && side.holds(value.slopes()) == Truth.YES
        ? Optional.of(region)
        : region.cut(side);
  }

  @Override
  public Optional<Interval> range(ConvexSet region, Form value) {
    if (value.isConstant()) {
      return Optional.of(value.constant().enclosure());
    }
    return ceiling(region, value.negate())
        .flatMap(low -> ceiling(region, value).map(high -> between(low.negate(), high)));
  }

  /** The ends can cross only if the region is empty, although that could not be shown. */
  private static Interval between(Rational low, Rational high) {
    return new Interval(low.min(high), high);
  }

  /** A whole number that a form surely does not pass in a region. */
  private static Optional<Rational> ceiling(ConvexSet region, Form value) {
    Rational start = Enclosures.floor(value.at(region.witness()).near());
    return IntStream.iterate(1, step -> step <= REACH, step -> 2 * step)
        .mapToObj(step -> start.plus(Rational.of(step)))
        .filter(bound -> region.cut(new Side(value.plus(Real.of(bound.negate())), true)).isEmpty())
        .findFirst();
  }

  private Form constant(Interval value) {
    return Form.constant(variables.size(), Real.of(value));
  }

  /** Its regions are cones at the point: only a border through the point cuts. */
  private static final class About extends FormAlgebra {
    private final RealVector point;

    About(FormAlgebra whole, RealVector point) {
      super(whole.variables, whole.constants);
      this.point = point;
    }

    @Override
    public Optional<ConvexSet> above(ConvexSet region, Form value, boolean strictly) {
      Real height = value.at(point);
      if (height.isNonzero()) {
        return height.isPositive() ? Optional.of(region) : Optional.empty();
      }
      return super.above(region, value, strictly);
    }

    @Override
    public Optional<Interval> range(ConvexSet region, Form value) {
      Interval there = value.at(point).enclosure();
      return Optional.of(new Interval(there.low().minus(Rational.ONE), there.high()));
    }
  }
}
