package crease.proof.pieces;

import crease.exact.Rational;
import crease.model.ParameterBox;
import crease.model.formula.Equations;
import crease.model.formula.Operation;
import crease.model.formula.Term;
import crease.proof.pieces.Tests.Zero;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out formulas on the part of the cube where some {@link Tests} have their outcomes. It stops
 * at the first test that it lacks, and can go on from there with either outcome.
 */
final class Evaluation {
  private static final Rational TWO = Rational.of(2);

  /** The value of each variable and parameter, and perhaps of pi. */
  private final Map<String, AffineValue> names;

  private final Charges charges;
  private final Algebra algebra;
  private final Tests tests;

  // By the index of each term that has been worked out.
  private final @Nullable AffineValue[] values;
  private final @Nullable Boolean[] truths;

  /** The values that terms test, kept so that going on asks about the same objects. */
  private final Map<List<Object>, AffineValue> asked;

  /** What the algebra has given, but for constants. */
  private final Set<AffineValue> parts;

  /** Before any test, for formulas whose terms have indices below a size. */
  Evaluation(Map<String, AffineValue> names, int size, Algebra algebra, Charges charges) {
    this.names = names;
    this.charges = charges;
    this.algebra = algebra;
    this.tests = Tests.NONE;
    this.values = new AffineValue[size];
    this.truths = new Boolean[size];
    this.asked = new HashMap<>();
    this.parts = new LinkedHashSet<>();
  }

  private Evaluation(Evaluation earlier, Tests tests) {
    earlier
        .charges
        .work()
        .spend(earlier.values.length + 20L * (earlier.asked.size() + earlier.parts.size()), 1);
    this.names = earlier.names;
    this.charges = earlier.charges;
    this.algebra = earlier.algebra;
    this.tests = tests;
    this.values = earlier.values.clone();
    this.truths = earlier.truths.clone();
    this.asked = new HashMap<>(earlier.asked);
    this.parts = new LinkedHashSet<>(earlier.parts);
  }

  /** Tells apart a variable, a parameter and the constant that are all called the same. */
  static String key(Operation kind, String name) {
    return kind + " " + name;
  }

  /** A box gives pi a value only where pi does no more than set the scale. */
  static void addPi(Map<String, AffineValue> names, Equations equations, ParameterBox box) {
    if (box.ranges().containsKey(Equations.PI) && !equations.parameters().contains(Equations.PI)) {
      names.put(key(Operation.PI, Equations.PI), AffineValue.of(box.range(Equations.PI)));
    }
  }

  Evaluation then(Tests.Test test, boolean above) {
    return new Evaluation(this, tests.then(test, above));
  }

  Tests tests() {
    return tests;
  }

  /** The values so far that are neither constants nor sums. Each may be undefined somewhere. */
  List<AffineValue> parts() {
    return List.copyOf(parts);
  }

  /**
   * The value of a term that is no condition.
   *
   * @throws Tests.Needed if it takes a test that has not been made
   * @throws ArithmeticException if the algebra gives it no value
   */
  AffineValue value(Term term) {
    AffineValue value = values[term.index()];
    if (value == null) {
      value =
          term.operation() == Operation.IF
              ? value(term.operand(holds(term.operand(0)) ? 1 : 2))
              : apply(term, operands(term));
      values[term.index()] = value;
    }
    return value;
  }

  private List<AffineValue> operands(Term term) {
    List<Term> parts = term.operands();
    return switch (parts.size()) {
      case 0 -> List.of();
      case 1 -> List.of(value(parts.get(0)));
      default -> List.of(value(parts.get(0)), value(parts.get(1)));
    };
  }

  private boolean holds(Term term) {
    Boolean truth = truths[term.index()];
    if (truth == null) {
      truth =
          switch (term.operation()) {
            case NOT -> !holds(term.operand(0));
            case AND -> holds(term.operand(0)) && holds(term.operand(1));
            case OR -> holds(term.operand(0)) || holds(term.operand(1));
            case LESS -> !isAbove(difference(term), Zero.ABOVE);
            case AT_MOST -> !isAbove(difference(term), Zero.BELOW);
            default -> throw new IllegalArgumentException(term + " is no condition");
          };
      truths[term.index()] = truth;
    }
    return truth;
  }

  private AffineValue apply(Term term, List<AffineValue> of) {
    charges.passes(of);
    return switch (term.operation()) {
      case VARIABLE, PARAMETER, PI -> named(term);
      case ADD -> of.get(0).plus(of.get(1));
      case SUBTRACT -> of.get(0).minus(of.get(1));
      case NEGATE -> of.get(0).negate();
      case MULTIPLY -> product(term, of.get(0), of.get(1));
      case DIVIDE -> quotient(term, of.get(0), of.get(1));
      default ->
          of.stream().allMatch(AffineValue::isConstant)
              ? part(algebra.apply(term, of))
              : byCases(term, of);
    };
  }

  private AffineValue named(Term term) {
    AffineValue known = names.get(key(term.operation(), term.text()));
    return known != null ? known : part(algebra.apply(term, List.of()));
  }

  private AffineValue byCases(Term term, List<AffineValue> of) {
    AffineValue u = of.get(0);
    return switch (term.operation()) {
      case ABS -> isAbove(u, Zero.EITHER) ? u : u.negate();
      case MIN -> of.get(isAbove(difference(term), Zero.EITHER) ? 1 : 0);
      case MAX -> of.get(isAbove(difference(term), Zero.EITHER) ? 0 : 1);
      case SIGN -> AffineValue.of(Rational.of(sign(u)));
      case FLOOR -> AffineValue.of(floor(term, u));
      case MOD -> {
        Rational whole = floor(term, quotient(term, u, of.get(1)));
        yield u.minus(of.get(1).times(AffineValue.of(whole)));
      }
      case POWER -> power(term, of);
      default -> part(algebra.apply(term, of));
    };
  }

  private AffineValue power(Term term, List<AffineValue> of) {
    if (of.get(1).equals(AffineValue.of(Rational.ONE))) {
      return of.get(0);
    }
    charges.comparisons(of.get(0), tests.made().size());
    return part(
        tests.ruleOutNegative(of.get(0))
            ? algebra.powerOfPositive(term, of)
            : algebra.apply(term, of));
  }

  private boolean isAbove(AffineValue value, Zero zero) {
    charges.passes(List.of(value, value));
    charges.comparisons(value, tests.made().size());
    return tests.isAbove(value, zero);
  }

  private int sign(AffineValue u) {
    if (isAbove(u, Zero.BELOW)) {
      return 1;
    }
    return isAbove(u, Zero.ABOVE) ? 0 : -1;
  }

  /** Doubles a bound away from 0 until the value is passed, and then halves the gap. */
  private Rational floor(Term term, AffineValue u) {
    boolean positive = reaches(term, u, Rational.ZERO);
    Rational inner = Rational.ZERO;
    Rational outer = Rational.of(positive ? 1 : -1);
    while (reaches(term, u, outer) == positive) {
      inner = outer;
      outer = outer.times(TWO);
    }
    while (outer.minus(inner).abs().isAbove(Rational.ONE)) {
      Rational middle = inner.plus(outer).over(TWO);
      if (reaches(term, u, middle) == positive) {
        inner = middle;
      } else {
        outer = middle;
      }
    }
    return inner.min(outer);
  }

  private boolean reaches(Term term, AffineValue u, Rational whole) {
    AffineValue excess =
        asked.computeIfAbsent(List.of(term, whole), key -> u.minus(AffineValue.of(whole)));
    return isAbove(excess, Zero.ABOVE);
  }

  /** The first operand less the second. */
  private AffineValue difference(Term term) {
    AffineValue u = value(term.operand(0));
    AffineValue v = value(term.operand(1));
    return asked.computeIfAbsent(List.copyOf(term.operands()), key -> u.minus(v));
  }

  private AffineValue product(Term term, AffineValue u, AffineValue v) {
    if (!u.isConstant() && !v.isConstant()) {
      return part(algebra.product(term, u, v));
    }
    charges.product(u, v);
    return u.times(v);
  }

  private AffineValue quotient(Term term, AffineValue u, AffineValue v) {
    return product(term, u, part(algebra.reciprocal(term, v)));
  }

  private AffineValue part(AffineValue value) {
    if (!value.isConstant()) {
      parts.add(value);
    }
    return value;
  }
}
