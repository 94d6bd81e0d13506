package crease.proof.pieces;

import crease.exact.Interval;
import crease.exact.Rational;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Shows, by substituting and with no rounding, that expressions are equal on some set: at a point,
 * or on a border. An answer {@code true} holds wherever on that set both are defined. An answer
 * {@code false} may only mean that the way they are written hides it.
 */
public final class Identities {
  private final Atoms atoms;

  /** For some coordinates, what they are equal to on the set. */
  private final Map<Integer, AffineValue> equal;

  private Identities(Atoms atoms, Map<Integer, AffineValue> equal) {
    this.atoms = atoms;
    this.equal = new HashMap<>(equal);
  }

  /** Where some inputs, by their places, have given values. */
  public static Identities at(SmoothTree tree, Map<Integer, Rational> inputs) {
    Map<Integer, AffineValue> equal = new HashMap<>();
    inputs.forEach((input, value) -> equal.put(input, AffineValue.of(value)));
    return new Identities(tree.atoms(), equal);
  }

  /** Where a fork's function is 0. It is solved for its last coordinate, which no other holds. */
  public static Identities on(SmoothTree tree, SmoothTree.Fork border) {
    AffineValue function = border.function().exact();
    AffineValue.Product last = function.terms().headMap(AffineValue.Product.ONE).lastKey();
    Rational factor = Rational.ONE.over(function.coefficient(last).low());
    return new Identities(
        tree.atoms(),
        Map.of(
            last.coordinate(),
            Atoms.coordinate(last.coordinate()).minus(function.times(AffineValue.of(factor)))));
  }

  public boolean isZero(Expression expression) {
    return isZero(expression.exact());
  }

  public boolean areEqual(Expression first, Expression second) {
    return isZero(first.exact().minus(second.exact()));
  }

  /** Whether an expression is equal to the input that has a place. */
  public boolean isInput(Expression expression, int input) {
    return isZero(expression.exact().minus(Atoms.coordinate(input)));
  }

  private boolean isZero(AffineValue value) {
    try {
      return rewritten(value).terms().isEmpty();
    } catch (ArithmeticException undefined) {
      return false;
    }
  }

  private AffineValue rewritten(AffineValue value) {
    AffineValue sum = AffineValue.of(Rational.ZERO);
    for (Map.Entry<AffineValue.Product, Interval> term : value.terms().entrySet()) {
      AffineValue factor = AffineValue.of(term.getValue());
      int coordinate = term.getKey().coordinate();
      sum =
          sum.plus(
              coordinate == AffineValue.CONSTANT ? factor : rewritten(coordinate).times(factor));
    }
    return sum;
  }

  private AffineValue rewritten(int coordinate) {
    for (int next : atoms.missing(coordinate, equal::containsKey)) {
      List<AffineValue> operands =
          atoms.atom(next).operands().stream().map(this::rewritten).toList();
      equal.put(next, atoms.again(next, operands));
    }
    return equal.computeIfAbsent(coordinate, Atoms::coordinate);
  }
}
