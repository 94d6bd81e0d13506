package crease.proof.pieces;

import crease.exact.Interval;
import crease.exact.Rational;
import crease.model.formula.Enclosures;
import crease.model.formula.Operation;
import crease.model.formula.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/**
 * The exact algebra of smooth maps. Whatever is not a sum of rational multiples, such as x y, exp x
 * or pi, becomes an <em>atom</em>: one more coordinate of an {@link AffineValue}, after those of
 * the inputs. So nothing is rounded, and values that are equal are the same function.
 */
final class Atoms implements Algebra {
  private static final AffineValue MINUS_ONE = AffineValue.of(Rational.ONE.negate());

  /**
   * A smooth operation, on values whose coordinates all come before its own.
   *
   * @param rectified whether it is a power above 1 that is taken as 0 for a negative base. That
   *     continues x^1.5 smoothly across the border x = 0
   */
  record Atom(Operation operation, List<AffineValue> operands, boolean rectified) {
    Atom(Operation operation, List<AffineValue> operands) {
      this(operation, operands, false);
    }
  }

  private final int inputs;
  private final Charges charges;
  private final List<Atom> atoms = new ArrayList<>();
  private final Map<Atom, AffineValue> coordinates = new HashMap<>();

  /** For each atom, a term that has made it. */
  private final List<Term> terms = new ArrayList<>();

  Atoms(int inputs, Charges charges) {
    this.inputs = inputs;
    this.charges = charges;
  }

  static AffineValue coordinate(int index) {
    return AffineValue.of(
        new AffineValue.Product(index, AffineValue.FIXED), Interval.of(Rational.ONE));
  }

  /** The coordinates before this are the inputs. */
  int inputs() {
    return inputs;
  }

  Atom atom(int coordinate) {
    return atoms.get(coordinate - inputs);
  }

  Term term(int coordinate) {
    return terms.get(coordinate - inputs);
  }

  /**
   * An atom and all that it is made of, as far as they are not known. Each comes after its
   * operands, so that a long chain can be worked out in this order without recursion.
   */
  SortedSet<Integer> missing(int coordinate, IntPredicate known) {
    SortedSet<Integer> found = new TreeSet<>();
    Deque<Integer> open = new ArrayDeque<>(List.of(coordinate));
    while (!open.isEmpty()) {
      int next = open.pop();
      if (next >= inputs && next != AffineValue.CONSTANT && !known.test(next) && found.add(next)) {
        for (AffineValue operand : atom(next).operands()) {
          operand.terms().keySet().forEach(term -> open.push(term.coordinate()));
        }
      }
    }
    return found;
  }

  /** Rational factors are drawn out and the rest is sorted, so that 2x y is seen to be y 2x. */
  @Override
  public AffineValue product(Term term, AffineValue u, AffineValue v) {
    charges.product(u, v);
    if (u.isConstant() || v.isConstant()) {
      return u.times(v);
    }
    Rational first = lead(u);
    Rational second = lead(v);
    List<AffineValue> factors = new ArrayList<>(List.of(over(u, first), over(v, second)));
    factors.sort(Comparator.comparing(factor -> factor.terms().firstKey()));
    Atom atom =
        factors.get(0).equals(factors.get(1))
            ? new Atom(Operation.POWER, List.of(factors.get(0), AffineValue.of(Rational.of(2))))
            : new Atom(Operation.MULTIPLY, factors);
    return listed(term, atom).times(AffineValue.of(first.times(second)));
  }

  @Override
  public AffineValue reciprocal(Term term, AffineValue v) {
    return folded(
        term,
        new Atom(Operation.POWER, List.of(v, MINUS_ONE)),
        () -> Enclosures.over(Interval.of(Rational.ONE), v.range()));
  }

  @Override
  public AffineValue apply(Term term, List<AffineValue> operands) {
    return folded(
        term,
        new Atom(term.operation(), operands),
        () -> Enclosures.apply(term, operands.stream().map(AffineValue::range).toList()));
  }

  @Override
  public AffineValue powerOfPositive(Term term, List<AffineValue> operands) {
    Rational exponent = operands.get(1).coefficient(AffineValue.Product.ONE).low();
    return operands.get(1).isConstant()
            && exponent.isAbove(Rational.ONE)
            && !Enclosures.floor(exponent).equals(exponent)
        ? listed(term, new Atom(Operation.POWER, operands, true))
        : apply(term, operands);
  }

  /** What the term of an atom gives with other operands. */
  AffineValue again(int coordinate, List<AffineValue> operands) {
    Term term = term(coordinate);
    return switch (term.operation()) {
      case MULTIPLY, DIVIDE, MOD -> {
        if (atom(coordinate).operation() == Operation.MULTIPLY) {
          yield product(term, operands.get(0), operands.get(1));
        }
        yield operands.get(1).equals(MINUS_ONE)
            ? reciprocal(term, operands.get(0))
            : product(term, operands.get(0), operands.get(0));
      }
      default -> apply(term, operands);
    };
  }

  /** An atom, unless its operands are constant and its value is seen to be rational. */
  private AffineValue folded(Term term, Atom atom, Supplier<Interval> value) {
    if (!coordinates.containsKey(atom)
        && atom.operands().stream().allMatch(AffineValue::isConstant)) {
      charges.function(atom.operation(), atom.operands().stream().map(AffineValue::range).toList());
      Interval constant = value.get();
      charges.intervals(1, charges.measure(List.of(constant)));
      if (constant.isPoint()) {
        return AffineValue.of(constant);
      }
    }
    return listed(term, atom);
  }

  private AffineValue listed(Term term, Atom atom) {
    return coordinates.computeIfAbsent(
        atom,
        first -> {
          atoms.add(atom);
          terms.add(term);
          return coordinate(inputs + atoms.size() - 1);
        });
  }

  private static Rational lead(AffineValue value) {
    return value.coefficient(value.terms().firstKey()).low();
  }

  private static AffineValue over(AffineValue value, Rational divisor) {
    return value.times(AffineValue.of(Rational.ONE.over(divisor)));
  }
}
